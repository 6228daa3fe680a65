import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { WebSocket } from "ws";
import { createProject } from "../support/folder.js";
import { client, listen, read } from "../support/http.js";
import { runTurnout, startTurnout } from "../support/processes.js";
import { openStream } from "../support/streams.js";

const controller = (word) => `
  export function index(c): string {
    if (c.query.loop) for (console.log("looping"); ; );
    return "${word}";
  }
  export const create = (c) => (c.log.info("reading"), c.body());`;
const FILES = {
  "routes.ts":
    'import { draw } from "turnout";\nexport default draw((r) => r.resources("notes", { only: ["index", "create"] }));',
  "controllers/notes.ts": controller("first"),
};

it("serves routes and controllers with readable logs, and finishes open requests before it stops", async () => {
  const server = startTurnout(createProject(FILES), "serve", "--port", "0");
  const app = client(await server.waitForPort());
  expect((await app.get("/notes")).text).toBe("first");
  await server.waitFor(/INFO: GET \/notes 200 [\d.]+ ms/);

  const upload = app.open("POST", "/notes", { "content-type": "text/plain" });
  upload.write("sent ");
  await server.waitFor(/reading/);
  server.child.kill("SIGTERM");
  await server.waitFor(/Stopping/);
  const [response] = await once(upload.end("whole"), "response");
  expect((await read(response)).text).toBe("sent whole");
  expect(await server.exited).toBe(0);
});

it("ends event streams and WebSockets on SIGTERM, and exits after their finally and close listener", async () => {
  const routes = `
    import { once } from "node:events";
    import { setTimeout } from "node:timers/promises";
    import { draw } from "turnout";
    import { websocket } from "turnout/websocket";
    const cleanUp = (what) => setTimeout(20).then(() => console.log("cleaned up", what));
    async function* events(signal) {
      try {
        console.log("streaming");
        await once(signal, "abort");
      } finally {
        await cleanUp("the stream");
      }
    }
    export default draw((r) => {
      r.get("events", (c) => c.sse(events(c.signal)));
      r.get("socket", websocket((socket) => socket.on("close", () => setTimeout(50).then(() => cleanUp("the socket")))));
    });`;
  const server = startTurnout(createProject({ "routes.ts": routes }), "serve", "--port", "0");
  const port = await server.waitForPort();
  const socket = new WebSocket(`ws://127.0.0.1:${port}/socket`);
  const [response] = await Promise.all([openStream(client(port), "/events"), once(socket, "open")]);
  await server.waitFor(/streaming/);
  server.child.kill("SIGTERM");
  const [[code], { status }] = await Promise.all([once(socket, "close"), read(response)]);
  expect([code, status, await server.exited]).toEqual([1001, 200, 0]);
  await server.waitFor(/^(?=[\s\S]*cleaned up the stream)(?=[\s\S]*cleaned up the socket)/);
});

it("restarts on a change with --watch, outlives a broken file, and ends a server that is stuck", async () => {
  const project = createProject(FILES);
  const server = startTurnout(project, "serve", "--port", "0", "--watch");
  await server.waitForPort();
  writeFileSync(join(project, "controllers/notes.ts"), "export const (;");
  await server.waitFor(/Cannot load[\s\S]*Waiting for a change/);
  writeFileSync(join(project, "controllers/notes.ts"), controller("second"));
  const app = client(await server.waitForPort());
  expect((await app.get("/notes")).text).toBe("second");
  app.get("/notes?loop=1").catch(() => {});
  await server.waitFor(/looping/);
  server.child.kill("SIGHUP");
  expect(await server.exited).toBe(0);
  await expect(app.get("/notes")).rejects.toThrow("ECONNREFUSED");
});

it("names a busy port and a missing action in one line", async () => {
  const { port } = await listen(() => {});
  expect(runTurnout(createProject(FILES), "serve", "-p", `${port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*in use.*\n$/),
  });
  const incomplete = createProject({ ...FILES, "controllers/notes.ts": "export const indx = () => 1;" });
  expect(runTurnout(incomplete, "serve").stderr).toMatch(
    /^error: Missing action notes#index.*"indx".*routes\.ts:2 and 1 other.*\n$/,
  );
});
