import { EventEmitter, on, once } from "node:events";
import { inspect } from "node:util";
import { draw, pass } from "turnout";
import { describe, expect, it, vi } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { deferred } from "../support/http.js";

const HTML = "text/html; charset=utf-8";
const JSON_TYPE = "application/json; charset=utf-8";
const ignore = () => {};
const album = (c) =>
  c.respondTo({ html: () => "<h1>Blue</h1>", json: async () => ({ title: "Blue" }), csv: () => c.text("Blue", 201) });

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("shows only the params when it is logged", async () => {
    const app = await serve((r) => r.get("a/:id", (c) => `${inspect(c)} ${JSON.stringify(c)}`));
    expect((await app.get("/a/7")).text).toBe(`{ params: { id: '7' } } {"params":{"id":"7"}}`);
  });

  describe("respondTo", () => {
    it("picks by the format, else by Accept, else the first", async () => {
      const app = await serve((r) => r.get("album", album));
      for (const [path, accept, status, type, text, vary] of [
        ["/album.json", "text/html", 200, JSON_TYPE, '{"title":"Blue"}', undefined],
        ["/album.csv", "*/*", 201, "text/csv; charset=utf-8", "Blue", undefined],
        ["/album", "application/json", 200, JSON_TYPE, '{"title":"Blue"}', "Accept"],
        ["/album", "application/json; charset=UTF-8; v=2", 200, JSON_TYPE, '{"title":"Blue"}', "Accept"],
        ["/album", "text/html;q=0.5, application/*", 200, JSON_TYPE, '{"title":"Blue"}', "Accept"],
        ["/album", "text/html,application/xhtml+xml,*/*;q=0.8", 200, HTML, "<h1>Blue</h1>", "Accept"],
        ["/album", "*/*", 200, HTML, "<h1>Blue</h1>", "Accept"],
        ["/album", undefined, 200, HTML, "<h1>Blue</h1>", "Accept"],
      ]) {
        const response = await app.get(path, accept && { accept });
        const { "content-type": sentType, vary: sentVary } = response.headers;
        expect([response.status, sentType, response.text, sentVary], `${path} ${accept}`).toEqual([
          status,
          type,
          text,
          vary,
        ]);
      }
    });

    it("answers 406 where nothing fits, and never throws on a strange Accept", async () => {
      const app = await serve((r) => r.get("album", album));
      expect(await app.get("/album.xml")).toMatchObject({
        status: 406,
        text: expect.stringContaining("html, json, csv"),
      });
      expect((await app.get("/album.constructor")).status).toBe(406);
      for (const accept of ["image/png", "*/*;q=0"]) expect((await app.get("/album", { accept })).status).toBe(406);
      for (const accept of ["", ",,;", "json", "/", '"', "text/html;q=x", "*/*;q=;;=", "é", `${"a;".repeat(4000)}`])
        expect([200, 406], accept).toContain((await app.get("/album", { accept })).status);
    });

    it("labels neither JSON nor c.text as HTML, and names an unknown format", async () => {
      const app = await serve((r) => {
        r.get("json", (c) => c.respondTo({ html: () => ({ a: "<b>" }) }));
        r.get("text", (c) => c.respondTo({ html: () => c.text("<b>") }));
        r.get("own", (c) => c.respondTo({ "application/vnd.api+json": () => [] }));
        r.get("typo", (c) => c.respondTo({ jsno: () => [] }));
      });
      const typeAt = async (path) => (await app.get(path)).headers["content-type"].split(";")[0];
      expect([await typeAt("/json"), await typeAt("/text"), await typeAt("/own")]).toEqual([
        "application/json",
        "text/plain",
        "application/vnd.api+json",
      ]);
      expect([(await app.get("/typo")).status, app.errors[0].message]).toEqual([
        500,
        expect.stringContaining('"jsno"'),
      ]);
    });
  });

  it("finds a media type in respondTo by its suffix", async () => {
    const app = await serve((r) => r.get("a", (c) => c.respondTo({ xml: () => "<a/>", "text/csv": () => "a,b" })));
    expect([(await app.get("/a.csv")).text, (await app.get("/a.xsl")).status]).toEqual(["a,b", 406]);
  });

  it("keeps URL defaults to their request, and takes them back on pass", async () => {
    const locale = (c, next) => {
      if (c.params.locale) c.setUrlDefaults({ locale: c.params.locale });
      return next();
    };
    const app = await serve((r) =>
      r.scope("(:locale)", { locale: /de|fr/ }, (r) => {
        r.get("albums/:id", (c) => (c.params.id === "0" ? pass : [c.paths.album(2), c.urls.album(2)]), {
          as: "album",
          use: [locale],
        });
        r.get("albums/:id", (c) => c.paths.album(2));
      }),
    );
    expect((await app.get("/de/albums/1", { host: "a.test" })).json).toEqual([
      "/de/albums/2",
      "http://a.test/de/albums/2",
    ]);
    expect([(await app.get("/albums/1")).json[0], (await app.get("/de/albums/0")).text]).toEqual([
      "/albums/2",
      "/albums/2",
    ]);
  });

  it("shows meta, merged inward through a mount", async () => {
    const inner = draw((r) => r.get("a", (c) => c.route.meta, { meta: { role: "editor" } }));
    const app = await serve((r) => r.scope({ meta: { role: "user", area: "shop" } }, (r) => r.mount(inner, "shop")));
    expect((await app.get("/shop/a")).json).toEqual({ role: "editor", area: "shop" });
  });

  it("aborts c.signal when the client leaves, and not after an answer", async () => {
    const [waiting, answered] = [deferred(), deferred()];
    const app = await serve((r) => {
      r.get("slow", (c) => waiting.resolve(c.signal) ?? once(c.signal, "abort"));
      r.get("quick", (c) => answered.resolve(c.signal) ?? "done");
    });
    await app.get("/quick");
    const request = app.open("GET", "/slow").on("error", ignore).end();
    const signal = await waiting.promise;
    expect(signal.aborted).toBe(false);
    request.destroy();
    await vi.waitUntil(() => signal.aborted);
    expect((await answered.promise).aborted).toBe(false);
  });

  describe("sse", () => {
    it("writes events in which no value can forge a field", async () => {
      async function* events() {
        yield "one\r\nevent: forged\rid: 9";
        yield { data: { a: "\n" }, event: "x\ndata: forged", id: "1\n\n", retry: 500 };
      }
      const response = await (await serve((r) => r.get("a", (c) => c.sse(events())))).get("/a");
      expect(response.headers).toMatchObject({
        "content-type": "text/event-stream; charset=utf-8",
        "cache-control": "no-cache, no-transform",
      });
      expect(response.text.split("\n\n")).toEqual([
        ":",
        "data: one\ndata: event: forged\ndata: id: 9",
        'event: x data: forged\nid: 1 \nretry: 500\ndata: {"a":"\\n"}',
        "",
      ]);
    });

    it("sends headers before any event, and closes a quiet source when the client leaves", async () => {
      const source = new EventEmitter();
      const app = await serve((r) => r.get("a", (c) => c.sse(on(source, "news"))));
      const request = app.open("GET", "/a").on("error", ignore).end();
      const [response] = await once(request, "response");
      response.on("error", ignore);
      expect([response.statusCode, source.listenerCount("news")]).toEqual([200, 1]);
      request.destroy();
      await vi.waitUntil(() => source.listenerCount("news") === 0);
      expect((await app.send("HEAD", "/a")).status).toBe(200);
      await vi.waitUntil(() => source.listenerCount("news") === 0);
    });
  });

  describe("a reply that is not returned", () => {
    it("is a 500 from a handler or from middleware that stops there", async () => {
      const action = vi.fn();
      const app = await serve((r) => {
        r.get("handler", (c) => void c.json({}));
        r.get("async", ({ redirect }) => Promise.resolve().then(() => void redirect("/")));
        r.get("guard", action, { use: [(c) => void c.text("No", 401)] });
      });
      for (const path of ["/handler", "/async", "/guard"]) expect((await app.get(path)).status).toBe(500);
      expect(app.errors.map(({ code }) => code)).toEqual(["dropped_reply", "dropped_reply", "dropped_reply"]);
      expect(action).not.toHaveBeenCalled();
    });

    it("is a warning, once per route, from a guard that goes on", async () => {
      const reserve = (c, next) => {
        const refusal = c.text("No", 403);
        return c.query.no ? refusal : next();
      };
      const app = await serve((r) => r.delete("a", ignore, { use: [reserve] }));
      const statuses = [];
      for (const path of ["/a?no=1", "/a", "/a"]) statuses.push((await app.send("DELETE", path)).status);
      expect(statuses).toEqual([403, 204, 204]);
      expect(app.logs.filter(({ code }) => code === "dropped_reply")).toMatchObject([{ level: 40 }]);
    });
  });

  it("lets middleware replace c.json", async () => {
    const wrap = (c, next) => {
      const { json } = c;
      c.json = (data) => json({ data });
      return next();
    };
    expect((await (await serve((r) => r.get("a", (c) => c.json(1), { use: [wrap] }))).get("/a")).json).toEqual({
      data: 1,
    });
  });
});
