import { Agent, METHODS } from "node:http";
import { afterAll, describe, expect, it } from "vitest";
import { shareOf } from "../support/breadth.js";
import { HOSTS } from "../support/hosts.js";
import { CASES, drawCase, report } from "./cases.js";

const agent = new Agent({ keepAlive: true });
afterAll(() => agent.destroy());

function controllersOf({ requests }) {
  const controllers = {};
  for (const { controller, action } of requests.map((request) => request[3]?.params ?? {})) {
    if (controller) controllers[controller] = { ...controllers[controller], [action]: report };
  }
  return controllers;
}

function observed({ status, headers }, host) {
  if (status === 404) return null;
  if (status === 400) return "bad request";
  if (headers.location) return { redirect: [status, new URL(headers.location, `http://${host}`).href] };
  return JSON.parse(decodeURIComponent(headers["x-answer"]));
}

function expected(answer, adapter) {
  if (answer?.redirect) return { redirect: answer.redirect };
  if (!answer?.mounted) return answer;
  return { mounted: adapter === "fetch" ? { path: answer.mounted.path } : answer.mounted };
}

const newestOfEach = HOSTS.filter(({ name, http2 }) => name !== "Express 4" && name !== "Koa 2" && !http2);

const withRequests = CASES.filter((item) => item.requests?.length > 0);

describe.each(newestOfEach.map((host, index) => ({ ...host, index })))("on $name", ({ serve, adapter, index }) => {
  it.each(shareOf(withRequests, index, newestOfEach.length))("$name", async (item) => {
    const app = await serve(drawCase(item, adapter), {
      options: { controllers: controllersOf(item), missingActions: "pass" },
    });
    for (const [method, url, given, answer] of item.requests.filter(([verb]) => METHODS.includes(verb))) {
      const headers = { host: "example.com", ...given };
      let response = await app.send(method, url, { headers, agent });
      if (response.status === 308) response = await app.send(method, response.headers.location, { headers, agent });
      expect(observed(response, headers.host), `${method} ${url}`).toEqual(expected(answer, adapter));
    }
  });
});
