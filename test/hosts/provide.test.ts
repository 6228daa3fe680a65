import { draw, HttpError, pass, provide, redirect } from "turnout";
import { check } from "turnout/tools";
import { describe, expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { HOSTS, needsNode } from "../support/hosts.js";
import { runTurnout } from "../support/processes.js";

const echo = (c) => ({ value: c.state.value });

/** Serves each load at /0, /1 and so on, once as it is and once made async, and gives the two lists of answers. */
async function answersTo(serve, loads) {
  const all = [...loads, ...loads.map((load) => async (c) => load(c))];
  const app = await serve((r) => {
    for (const [index, load] of all.entries()) r.get(`${index}`, echo, { use: [provide("value", load)] });
    r.get("*rest", () => "next route");
  });
  const answers = [];
  for (const index of all.keys()) answers.push(await app.get(`/${index}`));
  const lines = answers.map(({ status, text }) => `${status} ${text.replace(/GET \S+/, "the route")}`);
  expect(lines.slice(loads.length)).toEqual(lines.slice(0, loads.length));
  return { app, answers, lines: lines.slice(0, loads.length) };
}

describe.each(HOSTS)("$name", ({ serve, adapter }) => {
  it("leaves any value in c.state, falsy ones too", async () => {
    const values = [{ status: 401 }, 0, "", false];
    const { lines } = await answersTo(
      serve,
      values.map((value) => () => value),
    );
    expect(lines).toEqual(values.map((value) => `200 ${JSON.stringify({ value })}`));
  });

  it("answers with a reply, a Response or pass", async () => {
    const loads = [(c) => c.text("Log in", 401), () => new Response("No", { status: 403 }), () => pass];
    expect((await answersTo(serve, loads)).lines).toEqual(["401 Log in", "403 No", "200 next route"]);
  });

  it("throws a 404 for null and undefined, which outer middleware can catch", async () => {
    expect((await answersTo(serve, [() => null, () => undefined])).lines).toEqual(["404 Not Found", "404 Not Found"]);
    const rescue = (_, next) => next().catch((error) => [error instanceof HttpError, error.status, error.code]);
    const app = await serve((r) => r.get("a", echo, { use: [rescue, provide("value", () => null)] }));
    expect((await app.get("/a")).json).toEqual([true, 404, "not_found"]);
  });

  it("takes no failed refusal for a value", async () => {
    const loads = [() => new HttpError(403), () => redirect("/login"), (c) => void c.text("Log in", 401)];
    const { app, answers } = await answersTo(serve, loads);
    expect(answers.slice(0, 3).map(({ status }) => status)).toEqual([403, 500, 500]);
    expect(app.errors.map(({ code }) => code)).toEqual(expect.arrayContaining(["bad_result", "dropped_reply"]));
  });

  it("adds no 404 to an answer through the host's own response", async () => {
    needsNode(adapter);
    const { app, lines } = await answersTo(serve, [(c) => void c.native.res.writeHead(401).end("Log in")]);
    expect(lines).toEqual(["401 Log in"]);
    expect(app.errors).toEqual([]);
  });

  it("lets a load read what an earlier one left, across a mount too", async () => {
    const inner = draw((r) => r.get("a", echo, { use: [provide("value", (c) => `${c.state.constructor}!`)] }));
    const app = await serve((r) => r.mount(inner, { at: ":org", use: [provide("constructor", (c) => c.params.org)] }));
    expect((await app.get("/acme/a")).json).toEqual({ value: "acme!" });
  });
});

it("goes on at once after a load that does not wait, also with a context written by hand", () => {
  const c = { state: {} };
  expect(provide("value", () => 1)(c, () => "inner")).toBe("inner");
  expect(c.state).toEqual({ value: 1 });
  expect(() => provide("value", () => undefined)(c, () => "inner")).toThrow("Not Found");
});

it("refuses a key or a load that cannot work", () => {
  for (const key of ["__proto__", "", undefined]) expect(() => provide(key, () => 1)).toThrow("as a key of c.state");
  for (const load of ["user", (_, next) => next()]) expect(() => provide("user", load)).toThrow("(c) => value");
});

it("is read by check through its load", () => {
  const findingsFor = (load) =>
    check(
      draw((r) => {
        r.get("a", echo, { use: [provide("value", load)] });
        r.get("a", echo);
      }),
    );
  expect(findingsFor((c) => c.query.id)).toMatchObject([{ severity: "error" }]);
  expect(findingsFor((c) => c.query.id ?? pass)).toEqual([]);
});

it("is listed by its key", () => {
  const project = createProject({
    "routes.ts": `import { draw, provide } from "turnout";
      export default draw((r) => r.get("a", "c#a", { use: [provide("user", () => 1)] }));`,
  });
  expect(runTurnout(project, "routes", "-m").stdout).toContain("provide(user)");
});
