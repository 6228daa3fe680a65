// Sends each path of the command line to each host under OpenTelemetry, and prints the server spans as JSON.
// CommonJS, because the instrumentations patch what is loaded by require().
const { registerInstrumentations } = require("@opentelemetry/instrumentation");
const { ExpressInstrumentation } = require("@opentelemetry/instrumentation-express");
const { HttpInstrumentation } = require("@opentelemetry/instrumentation-http");
const { KoaInstrumentation } = require("@opentelemetry/instrumentation-koa");
const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require("@opentelemetry/sdk-trace-node");
const { SpanKind } = require("@opentelemetry/api");

const [instrumented, ...paths] = process.argv.slice(2);
const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
const frameworks = instrumented === "frameworks" ? [new ExpressInstrumentation(), new KoaInstrumentation()] : [];
registerInstrumentations({ instrumentations: [new HttpInstrumentation(), ...frameworks] });

const { once } = require("node:events");
const http = require("node:http");
const mount = require("koa-mount");
const { draw, pass } = require("turnout");
const { turnout: onExpress } = require("turnout/express");
const { turnout: onKoa } = require("turnout/koa");
const { turnout: onNode } = require("turnout/node");

const options = { logger: false };
const blog = draw((r) => r.get("posts/:slug", () => "post"));
const routes = draw((r) => {
  r.root(() => "home");
  r.get("photos/:id", async () => "photo");
  r.get("pages/:draft", async () => pass);
  r.get("pages/:page", () => "page");
  r.get("passed/:id", () => pass);
  r.get("broken/:id", () => JSON.parse("{"));
  r.mount(blog, "/blogs/:blog");
});

function expressHost(express) {
  const app = express().set("env", "test");
  app.use("/v1", onExpress(routes, options));
  app.use("/orgs/:org", onExpress(routes, options));
  app.use("/teams/:team", express.Router().use("/v2", onExpress(routes, options)));
  return app.use(onExpress(routes, options));
}

function koaHost(Koa) {
  const app = Object.assign(new Koa(), { silent: true });
  app.use(mount("/v1", onKoa(routes, options)));
  return app.use(onKoa(routes, options)).callback();
}

const outer = draw((r) => {
  r.mount(onNode(routes, options), "/v1");
  r.mount(onNode(routes, options), "/orgs/:org");
  r.mount(routes, "/");
});

const hosts = {
  "Express 4": expressHost(require("express4")),
  "Express 5": expressHost(require("express")),
  "Koa 2": koaHost(require("koa2")),
  "Koa 3": koaHost(require("koa")),
  "node:http": onNode(outer, options),
};

async function trace(listener) {
  exporter.reset();
  const server = http.createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  // All at once, so that a route that leaked into another request's span would show.
  await Promise.all(
    paths.map(async (path) => {
      const request = http.get({ host: "127.0.0.1", port: server.address().port, path, agent: false });
      await (await once(request, "response"))[0].toArray();
    }),
  );
  await once(server.close(), "close");
  await new Promise(setImmediate);
  await provider.forceFlush();
  const spans = exporter.getFinishedSpans();
  const served = spans
    .filter(({ kind }) => kind === SpanKind.SERVER)
    .map(({ name, attributes }) => [
      attributes["url.path"] ?? attributes["http.target"],
      { name, route: attributes["http.route"] },
    ]);
  return { spans: Object.fromEntries(served), hasLayers: spans.some(({ kind }) => kind === SpanKind.INTERNAL) };
}

(async () => {
  const traces = {};
  for (const [name, listener] of Object.entries(hosts)) traces[name] = await trace(listener);
  console.log(JSON.stringify(traces));
})();
