import { draw, HttpError, type Middleware, redirect } from "turnout";
import { z } from "zod";

const requireLogin: Middleware = (c, next) => (c.headers.authorization ? next() : c.text("Log in", 401));

async function* count() {
  for (const word of ["one", "two", "three"]) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    yield word;
  }
}

const inner = draw((r) => r.get("stats/:day", (c) => c.paths.stats(c.params.day), { as: "stats" }));

export default draw((r) => {
  r.resources("albums", { only: ["index", "show", "create"] });
  r.get("songs/*category/:title", (c) => c.params);
  r.get("years/:year", (c) => `year ${c.params.year}`, { constraints: { year: /\d{4}/ } });
  r.get("years/:name", (c) => `name ${c.params.name}`);
  r.get("search", (c) => c.query, { schema: { query: z.object({ page: z.number().min(1) }) } });
  r.post("typed", async (c) => c.body(), { schema: { body: z.object({ year: z.number() }) } });
  r.post("covers", "covers#create");
  r.get("private", () => "secret", { use: [requireLogin] });
  r.get("stream", () => ReadableStream.from(count()).pipeThrough(new TextEncoderStream()));
  r.get("events", (c) => c.sse(count()));
  r.get("bytes", () => new Uint8Array([104, 105]));
  r.get("cookies", () => new Response("set", { headers: ["a=1", "b=2"].map((cookie) => ["set-cookie", cookie]) }));
  r.get("old/:id", redirect("/albums/%{id}"));
  r.get("refused", () => Promise.reject(new HttpError(409, "Taken")));
  r.get("broken", () => Promise.reject(new Error("A secret.")));
  r.mount(inner, "admin");
  r.mount({ fetch: (request: Request) => new Response(`app ${new URL(request.url).pathname}`) }, "app");
});
