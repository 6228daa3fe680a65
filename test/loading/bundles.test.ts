import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { createFolder, createProject } from "../support/folder.js";
import { runNode } from "../support/processes.js";

const BANNER = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/** Each host gives a function like `fetch`. */
const HOSTS = {
  fetch: "(path, init) => turnout(routes, { controllers })(new Request('http://localhost' + path, init))",
  node: "await listen(turnout(routes, { controllers }))",
  express: "await listen(framework().use(turnout(routes, { controllers })))",
  koa: "await listen(new framework().use(turnout(routes, { controllers })).callback())",
  fastify:
    "await listen((await framework({ logger: true }).register(turnout, { routes, controllers }).ready()).routing)",
};
const FRAMEWORKS = ["express", "koa", "fastify"];

const APP = {
  "albums.ts": `
    export const show = (c) => { c.log.info("shown"); return { url: c.paths.album(c.params.id) }; };
    export const create = async (c) => c.body();`,
  "songs.ts": "export default class { index() { return 'songs'; } }",
  "app.ts": `
    import { once } from "node:events";
    import { createServer } from "node:http";
    import { draw } from "turnout";
    import * as albums from "./albums.js";
    import * as songs from "./songs.js";
    export const controllers = { albums, songs };
    export const routes = draw((r) => {
      r.resources("albums", { only: ["show", "create"] });
      r.get("songs", "songs#index");
    });
    export async function listen(listener) {
      const server = createServer(listener).listen(0, "127.0.0.1");
      await once(server, "listening");
      return (path, init) => fetch("http://127.0.0.1:" + server.address().port + path, init);
    }`,
};

function serverFiles(hosts) {
  const adapter = (host) => `
    ${FRAMEWORKS.includes(host) ? `import framework from "${host}";` : ""}
    import turnout from "turnout/${host}";
    import { controllers, listen, routes } from "./app.js";
    export default async () => ${HOSTS[host]};`;
  const server = `
    import { loadControllers } from "turnout";
    ${hosts.map((host) => `import on_${host} from "./on-${host}.js";`).join("\n")}
    (async () => {
      const answers = [];
      for (const start of [${hosts.map((host) => `on_${host}`)}]) {
        const send = await start();
        const post = { method: "POST", body: new URLSearchParams("a[b]=é") };
        for (const response of [await send("/albums/7"), await send("/albums", post), await send("/songs")])
          answers.push(await response.text());
      }
      const refusal = await loadControllers(".").catch((error) => error.message);
      console.error(JSON.stringify({ answers, refusal }));
      setTimeout(process.exit, 20);
    })();`;
  return { ...APP, ...Object.fromEntries(hosts.map((host) => [`on-${host}.ts`, adapter(host)])), "server.ts": server };
}

async function bundle(project, entry, options) {
  const { outputFiles, metafile, warnings } = await build({
    entryPoints: [join(project, entry)],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    logLevel: "silent",
    ...options,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs).join("\n"), warnings };
}

describe("a minified bundle, far from node_modules", () => {
  it.each([
    ["ESM with no banner", ["fetch", "node"], "server.mjs", { format: "esm" }],
    ["ESM", FRAMEWORKS, "server.mjs", { format: "esm", banner: { js: BANNER } }],
    ["CommonJS", Object.keys(HOSTS), "server.cjs", { format: "cjs" }],
  ])("as %s serves %j, and holds no TypeScript loader", async (_, hosts, file, options) => {
    const project = createProject(serverFiles(hosts), FRAMEWORKS);
    const { code, inputs, warnings } = await bundle(project, "server.ts", { platform: "node", ...options });
    expect(warnings.map(({ text, location }) => `${location?.file}: ${text}`)).toEqual([]);
    expect(inputs).not.toMatch(/loader\/dist\/|node_modules\/(?:esbuild|get-tsconfig|typescript)\//);
    // Express comes along wherever it is installed, since any host can mount an Express router.
    for (const name of ["koa", "fastify"]) expect(inputs.includes(`/${name}/`), name).toBe(hosts.includes(name));

    const { stdout, stderr } = runNode(createFolder({ [file]: code }), ["--no-global-search-paths", file]);
    expect(stderr).toMatch(/^\{.*\}\n$/);
    expect(JSON.parse(stderr)).toEqual({
      answers: hosts.flatMap(() => ['{"url":"/albums/7"}', '{"a":{"b":"é"}}', "songs"]),
      refusal: expect.stringMatching(/in a bundle.*import \* as albums/),
    });
    expect(stdout.match(/"msg":"shown"/g)).toHaveLength(hosts.length);
  });
});

it("bundles for a browser, and runs without Node's globals", async () => {
  const project = createProject({
    "page.ts": `
      import { draw } from "turnout";
      const routes = draw((r) => r.resources("albums"));
      globalThis.shown = [routes.paths.album(7, { q: "é" }), routes.recognize("GET", "/albums/7").params.id];`,
  });
  const { code, warnings } = await bundle(project, "page.ts", { platform: "browser" });
  const page = { URL, URLSearchParams, TextEncoder, TextDecoder };
  runInNewContext(code, page, { contextCodeGeneration: { strings: false } });
  expect([warnings, [...page.shown]]).toEqual([[], ["/albums/7?q=%C3%A9", "7"]]);
});
