import onFetch from "turnout/fetch";
import { type HostName, listen, WITH_TURNOUT } from "../hosts.js";
import { answerWith } from "../workers.js";
import { honoApp, OWN_APPS } from "./own-apps.js";
import { routes } from "./turnout-app.js";
import { samplesOf, type WorkName } from "./work.js";

const CALLS_PER_ROUND = 512;

function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** A fetch handler is called with no socket, so its time includes making the Request and reading the Response. */
async function microsecondsPerCall(handler: ReturnType<typeof honoApp>, work: WorkName): Promise<number> {
  const samples = samplesOf(work);
  const before = cpuMicroseconds();
  for (let round = 0; round < CALLS_PER_ROUND / samples.length; round++) {
    for (const { method, url, headers, body, status, answer } of samples) {
      const response = await handler(new Request(`http://localhost${url}`, { method, headers, body }));
      if (response.status !== status || (await response.text()) !== answer) throw new Error(`Wrong answer to ${url}`);
    }
  }
  return (cpuMicroseconds() - before) / CALLS_PER_ROUND;
}

const [side, host] = process.argv.slice(2);
if (host === "fetch") {
  const handler = side === "own" ? honoApp() : onFetch(routes);
  answerWith((work) => microsecondsPerCall(handler, work as WorkName));
} else {
  const app = side === "own" ? OWN_APPS[host as keyof typeof OWN_APPS]() : WITH_TURNOUT[host as HostName](routes);
  const { port } = await listen(await app);
  answerWith((question) => (question === "port" ? port : cpuMicroseconds()));
}
