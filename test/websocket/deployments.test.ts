import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import http2 from "node:http2";
import https from "node:https";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { websocket } from "turnout/websocket";
import { describe, expect, it } from "vitest";
import { createFolder, createProject, ROOT } from "../support/folder.js";
import { read } from "../support/http.js";
import { runNode, startNode, startTurnout } from "../support/processes.js";
import { TLS_CLIENT, TLS_SERVER } from "../support/tls.js";
import { connect, echo, NODE, refusal } from "./servers.js";

const ROUTES = `
  import { draw } from "turnout";
  import { websocket } from "turnout/websocket";
  export default draw((r) => r.get("rooms/:id", websocket((socket, c) => socket.send(c.params.id))));`;

describe.each([
  ["node:https", (listener) => https.createServer(TLS_SERVER, listener)],
  ["node:http2 with allowHTTP1", (listener) => http2.createSecureServer({ ...TLS_SERVER, allowHTTP1: true }, listener)],
])("on %s", (_, createServer) => {
  it("a socket opens, other protocols stay HTTP, and the server closes", async () => {
    function routes(r) {
      r.get("chat", websocket(echo));
      r.post("echo", (c) => c.body());
    }
    const app = await NODE.serve(routes, { createServer });
    const authority = `127.0.0.1:${app.port}`;
    const client = await connect(`wss://${authority}/chat`, { ...TLS_CLIENT, origin: `https://${authority}` });
    expect(await client.ask("hi")).toBe("hi");
    expect((await refusal(`wss://${authority}/chat`, { ...TLS_CLIENT, origin: `http://${authority}` })).status).toBe(
      403,
    );

    const headers = { connection: "Upgrade, close", upgrade: "other", "content-type": "text/plain" };
    const options = { ...TLS_CLIENT, method: "POST", headers };
    const response = await new Promise((resolve) =>
      https.request(`https://${authority}/echo`, options, resolve).end("hi"),
    );
    expect((await read(response)).text).toBe("hi");
    await app.close();
    expect(await client.closed).toBe(1001);
  });
});

it("a request over HTTP/2 gets 426", async () => {
  const { port } = await NODE.serve((r) => r.get("chat", websocket(echo)), { createServer: http2.createServer });
  const session = http2.connect(`http://127.0.0.1:${port}`);
  const [headers] = await once(session.request({ ":path": "/chat" }).resume(), "response");
  session.close();
  expect(headers[":status"]).toBe(426);
});

describe("turnout serve", () => {
  it("opens sockets, and stops while one is open", async () => {
    const { child, exited, waitForPort } = startTurnout(createProject({ "routes.js": ROUTES }), "serve", "--port", "0");
    const client = await connect(`ws://127.0.0.1:${await waitForPort()}/rooms/7`);
    expect(await client.next()).toBe("7");
    child.kill("SIGTERM");
    expect([await client.closed, await exited]).toEqual([1001, 0]);
  });

  it("needs ws only for WebSocket routes, and says so", async () => {
    const plain = 'import { draw } from "turnout"; export default draw((r) => r.root(() => "home"));';
    const folder = createFolder({ "package.json": '{ "type": "module" }', "routes.js": ROUTES, "plain.js": plain });
    const bin = installWithoutWs(folder);
    // The test runner's NODE_PATH would lead to ws.
    const start = (...args) => startNode(folder, [bin, "serve", "--port", "0", ...args], { NODE_PATH: "" });
    const [withSockets, without] = [start(), start("--file", "plain.js")];
    await withSockets.waitFor(/npm install ws/);
    expect(await withSockets.exited).not.toBe(0);
    expect(await (await fetch(`http://127.0.0.1:${await without.waitForPort()}`)).text()).toBe("home");
  });
});

it("a bundle takes ws along", () => {
  const main = `
    import { createServer } from "node:http";
    import turnout from "turnout/node";
    import { acceptUpgrades } from "turnout/websocket";
    import WebSocket from "ws";
    import routes from "./routes.js";
    const server = acceptUpgrades(createServer(turnout(routes, { logger: false }))).listen(0, "127.0.0.1", () =>
      new WebSocket("ws://127.0.0.1:" + server.address().port + "/rooms/7").on("message", (data) => {
        console.log(String(data));
        server.close();
      }));`;
  const project = createProject({ "routes.js": ROUTES, "main.js": main }, ["ws"]);
  const folder = createFolder({});
  const outfile = join(folder, "main.cjs");
  buildSync({ entryPoints: [join(project, "main.js")], bundle: true, platform: "node", outfile, logLevel: "error" });
  expect(runNode(folder, [outfile])).toMatchObject({ status: 0, stdout: "7\n" });
});

/** Copies turnout, since through a link it would find the repository's ws. Gives the path of its command. */
function installWithoutWs(folder) {
  const modules = join(folder, "node_modules");
  const home = join(modules, "turnout");
  mkdirSync(modules);
  for (const name of readdirSync(join(ROOT, "node_modules"))) {
    if (!/^(?:\.|ws$|turnout$)/.test(name))
      symlinkSync(join(ROOT, "node_modules", name), join(modules, name), "junction");
  }
  const built = ["core", "host", "loader", "node", "tools", "cli", "websocket"].map((name) => `packages/${name}/dist`);
  const filter = (path) => !/\.(?:ts|map)$/.test(path);
  for (const path of ["package.json", "bin", ...built])
    cpSync(join(ROOT, path), join(home, path), { recursive: true, filter });
  return join(home, "bin/turnout.js");
}
