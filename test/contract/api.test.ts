// A small blog API, written as a user would write it.
import turnout from "turnout/node";
import { describe, expect, it } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { expectMistakesToFail, sourcesOf } from "./mistakes.js";
import { controllers, runRequests } from "./requests.js";
import typeboxRoutes from "./typebox/routes.js";
import routes from "./zod/routes.js";

const LIBRARIES = [
  { library: "zod", routes, hosts: HOSTS, packages: [] },
  {
    library: "typebox",
    routes: typeboxRoutes,
    hosts: HOSTS.filter(({ adapter }) => adapter === "fastify"),
    packages: ["@sinclair/typebox"],
  },
];

describe.each(LIBRARIES)("with $library", ({ library, routes, hosts, packages }) => {
  it.each(hosts)("serves the API on $name", async ({ serve }) => {
    const app = await serve(routes, { options: { controllers } });
    await runRequests(app);
    expect(app.logs.filter(({ code }) => /unfit_response|undeclared_status|dropped_reply/.test(code))).toEqual([]);
  });

  it("needs no assertion and no cast, and declares its error schema once", () => {
    const sources = sourcesOf(library);
    expect(Object.values(sources).join("\n")).not.toMatch(/[\w)\]]!(?!=)|\bas\b|\bany\b|@ts-/);
    expect(sources[`${library}/routes.ts`].match(/: problem/g)).toHaveLength(1);
  });

  it("compiles, and does not with any of the usual mistakes", () => {
    expectMistakesToFail(library, packages);
  });
});

it("does not start with a misspelt method in a class", () => {
  class Users {
    create() {}
    login() {}
  }
  expect(() => turnout(routes, { controllers: { ...controllers, users: Users } })).toThrow("users#log_in");
});
