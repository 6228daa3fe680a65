// One contender. Arguments: "small" or "mixed", "own" or "turnout", the host, and the transport.
import type { RequestListener } from "node:http";
import onFetch from "turnout/fetch";
import { type HostName, listen, type Transport, WITH_TURNOUT } from "../hosts.js";
import { answerWith } from "../workers.js";
import { MIXED_APPS, mixedHonoApp } from "./mixed/own-apps.js";
import * as mixed from "./mixed/turnout-app.js";
import { honoApp, OWN_APPS } from "./own-apps.js";
import { SAMPLES, type Work } from "./samples.js";
import * as small from "./turnout-app.js";

const CALLS_PER_ROUND = 512;

function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** A fetch handler is called with no socket, so its time includes making the Request and reading the Response. */
async function microsecondsPerCall(handler: ReturnType<typeof honoApp>, work: Work): Promise<number> {
  const samples = SAMPLES[work];
  const before = cpuMicroseconds();
  for (let round = 0; round < CALLS_PER_ROUND / samples.length; round++) {
    for (const { method, url, headers, body, status, answer } of samples) {
      const response = await handler(new Request(`http://localhost${url}`, { method, headers, body }));
      if (response.status !== status || (await response.text()) !== answer) throw new Error(`Wrong answer to ${url}`);
    }
  }
  return (cpuMicroseconds() - before) / CALLS_PER_ROUND;
}

const [app, side, host, transport] = process.argv.slice(2);
const { routes, controllers } = app === "mixed" ? mixed : { ...small, controllers: {} };

function createListener(): RequestListener | Promise<RequestListener> {
  if (side === "turnout") return WITH_TURNOUT[host as HostName](routes, { controllers });
  return app === "mixed" ? MIXED_APPS[host as keyof typeof MIXED_APPS]() : OWN_APPS[host as keyof typeof OWN_APPS]();
}

if (host === "fetch") {
  const hono = app === "mixed" ? mixedHonoApp : honoApp;
  const handler = side === "own" ? hono() : onFetch(routes, { controllers });
  answerWith((work) => microsecondsPerCall(handler, work as Work));
} else {
  const { port } = await listen(await createListener(), transport as Transport);
  answerWith((question) => (question === "port" ? port : cpuMicroseconds()));
}
