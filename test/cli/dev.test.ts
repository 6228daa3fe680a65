import { once } from "node:events";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { WebSocket } from "ws";
import { createProject, ROOT } from "../support/folder.js";
import { client } from "../support/http.js";
import { runTurnout, startNode, startTurnout } from "../support/processes.js";

const HTML = { accept: "text/html" };
const routesFile = (more = "") => `import { draw, HttpError } from "turnout";
import { websocket } from "turnout/websocket";
export default draw((r) => {
  r.resources("notes", { only: ["index", "new", "show"] });
  r.get("admin", () => "", { as: "admin_home" });
  r.get("pid", (c) => ({ pid: process.pid, ip: c.ip }));
  r.get("loop", () => { console.log("looping"); for (;;); });
  r.get("exit", () => process.exit(3));
  r.get("gone", () => { throw new HttpError(410, "Gone for good"); });
  r.get("socket", websocket((socket) => socket.send("hello")));
  r.get("any/:action", { controller: "notes", use: [(c) => c.text("guarded", 401)] });
  ${more}
});`;
const notes = (word) => `export const index = (): string => "${word}";
export function show(c) {
  throw new TypeError("No note " + c.params.id);
}`;
const isRunning = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

function filesOf(project) {
  return {
    read: (name) => readFileSync(join(project, name), "utf8"),
    save(name, text) {
      mkdirSync(dirname(join(project, name)), { recursive: true });
      writeFileSync(join(project, name), text);
    },
  };
}

it("shows each problem, serves each save at the next request, and leaves nothing running", async () => {
  const project = createProject({ "routes.ts": routesFile(), "controllers/notes.ts": notes("first") });
  const { save } = filesOf(project);
  const server = startTurnout(project, "dev", "--port", "0");
  const app = client(await server.waitForPort());
  const problem = async (path) => JSON.parse((await app.get(path)).text);
  const first = await problem("/pid");
  expect(first.ip).toBe("127.0.0.1");

  await server.waitFor(/Missing action notes#new: .*routes.ts:4/);
  expect(await problem("/notes/new")).toMatchObject({ status: 501, hint: expect.stringContaining("generate notes") });
  expect(await problem("/notes/7")).toMatchObject({
    status: 500,
    title: "TypeError",
    route: { target: "notes#show" },
    params: { id: "7" },
    source: { file: "controllers/notes.ts", line: 3 },
  });
  const likeFrame = encodeURIComponent(`<img>\n    at x (${project}/routes.ts:1:1)`).replaceAll(".", "%2E");
  const page = (await app.get(`/notes/${likeFrame}`, HTML)).text;
  expect(page).toMatch(/<mark> +3 +throw new TypeError/);
  expect(page).not.toContain("<img");
  expect((await problem("/notes/1.2.3")).nearMisses[0].reason).toBe("dot");
  // These are answered as under `turnout serve`.
  expect(await app.get("/gone", HTML)).toMatchObject({ status: 410, text: "Gone for good" });
  expect([(await app.send("PUT", "/notes")).status, (await app.get("/any/unknown")).status]).toEqual([405, 404]);

  const socket = new WebSocket(`ws://127.0.0.1:${app.port}/socket`);
  expect(String(await once(socket, "message"))).toContain("hello");
  const closed = once(socket, "close");
  save("controllers/notes.ts", notes("second"));
  expect((await app.get("/notes")).text).toBe("second");
  expect((await closed)[0]).toBe(1001);
  await server.waitFor(/Restarted: controllers.notes.ts changed/);

  // None of these changes the app's code.
  const { pid } = await problem("/pid");
  save("controllers/notes.ts", notes("second"));
  save("uploads/1/photo.txt", "");
  save("data.json", "{");
  expect((await problem("/pid")).pid).toBe(pid);

  save("routes.ts", routesFile("r.get(;"));
  expect(await problem("/notes")).toMatchObject({ status: 500, source: { file: "routes.ts", line: 12 } });
  await server.waitFor(/error: Cannot load routes.ts/);
  save("routes.ts", routesFile('r.get("tags", "coverage/tags#index");'));
  save(
    "controllers/coverage/tags.ts",
    'import data from "../../data.json" with { type: "json" };\nexport const index = () => data;',
  );
  expect((await problem("/tags")).detail).toContain("data.json");
  save("data.json", '"tags"');
  expect((await app.get("/tags")).text).toBe("tags");

  await app.get("/exit").catch(() => {});
  await server.waitFor(/exited with code 3/);
  expect((await problem("/notes")).title).toBe("The app has stopped");
  rmSync(join(project, "controllers/notes.ts"));
  renameSync(join(project, "controllers/coverage"), join(project, "node_modules/.moved"));
  expect([(await app.get("/notes")).status, (await app.get("/tags")).status]).toEqual([501, 501]);

  const last = await problem("/pid");
  app.get("/loop").catch(() => {});
  await server.waitFor(/looping/);
  for (const signal of ["SIGINT", "SIGINT", "SIGHUP", "SIGTERM"]) {
    server.child.kill(signal);
    await sleep(50);
  }
  expect(await server.exited).toBe(0);
  expect([first.pid, last.pid].filter(isRunning)).toEqual([]);
}, 60_000);

it("keeps generated files current with their options, without restarting for its own writes", async () => {
  const project = createProject({
    "routes.ts": routesFile(),
    "other/routes.ts": routesFile(),
  });
  const { read, save } = filesOf(project);
  runTurnout(project, "helpers", "--out", ".web/links.ts", "--except", "admin_*");
  runTurnout(project, "helpers", "--file", "other/routes.ts");
  // As versions wrote them that recorded no options.
  const withoutOptions = (name) => read(name).replace(/\/\/ Options.*\n/, "");
  save("old/all.ts", withoutOptions("other/links.ts"));
  save("old/some.ts", withoutOptions(".web/links.ts"));
  save("uses-links.ts", 'export * as links from "./old/all.js";');
  const ofOtherApp = read("other/links.ts");

  const server = startTurnout(project, "dev", "--port", "0");
  const app = client(await server.waitForPort());
  await app.get("/pid");
  await server.waitFor(/old\/some.ts gets no new routes/);
  // These appear while it runs, where no watcher reports them.
  save("turnout-env.d.ts", "// Written by `turnout types`. Run it again when the routes change.\n");
  save(".late/links.ts", read(".web/links.ts"));
  const more = 'r.get("about", () => Object.keys(links)); r.get("more", () => "", { as: "admin_more" });';
  save("routes.ts", `import { links } from "./uses-links.js";\n${routesFile(more)}`);
  expect((await app.get("/about")).text).toContain("aboutPath");
  const { pid } = JSON.parse((await app.get("/pid")).text);

  expect(read("turnout-env.d.ts")).toContain("admin_more");
  expect(read(".late/links.ts")).toContain("aboutPath");
  expect(read("old/all.ts")).toContain("adminMorePath");
  expect(read(".web/links.ts")).toContain("aboutPath");
  expect(read(".web/links.ts") + read("old/some.ts")).not.toMatch(/admin/);
  expect(read("other/links.ts")).toBe(ofOtherApp);
  expect(runTurnout(project, "helpers", "--out", ".web/links.ts", "--except", "admin_*", "--check").status).toBe(0);
  expect(JSON.parse((await app.get("/pid")).text).pid).toBe(pid);

  server.child.kill("SIGKILL");
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), { timeout: 20_000 });
}, 60_000);

it("shows no page in production, and names a file that keeps it restarting", async () => {
  const project = createProject({ "routes.ts": routesFile(), "controllers/notes.ts": notes("first") });
  const server = startNode(project, [join(ROOT, "bin/turnout.js"), "dev", "-p", "0"], { NODE_ENV: "production" });
  const app = client(await server.waitForPort());
  const texts = await Promise.all(["/none", "/notes/7", "/notes/new"].map((path) => app.get(path, HTML)));
  expect(texts.map(({ text }) => text)).toEqual(["Not Found", "Internal Server Error", "Not Implemented"]);
  filesOf(project).save("routes.ts", "export default (;");
  expect(await app.get("/notes", HTML)).toMatchObject({ status: 500, text: "Internal Server Error" });

  const build = 'import { writeFileSync } from "node:fs";\nwriteFileSync("built.js", "// " + process.pid);\n';
  filesOf(project).save("routes.ts", build + routesFile());
  await server.waitFor(/keeps restarting, since built.js changes/);
}, 60_000);
