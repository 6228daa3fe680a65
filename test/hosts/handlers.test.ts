import { Readable } from "node:stream";
import { HttpError, pass, redirect } from "turnout";
import { describe, expect, it } from "vitest";
import { echoParams, HOSTS, needsNode } from "../support/hosts.js";

const JSON_TYPE = "application/json; charset=utf-8";
const BYTES = "application/octet-stream";

async function* letters() {
  yield "a";
  yield Buffer.from("b");
}

describe.each(HOSTS)("on $name", ({ serve, adapter }) => {
  it.each([
    ["a string", () => "<b>é", 200, "text/plain; charset=utf-8", "<b>é"],
    ["an empty string", () => "", 200, "text/plain; charset=utf-8", ""],
    ["an object", async () => ({ a: 1 }), 200, JSON_TYPE, '{"a":1}'],
    ["null", () => null, 200, JSON_TYPE, "null"],
    ["false", () => false, 200, JSON_TYPE, "false"],
    ["undefined", () => {}, 204, undefined, ""],
    ["bytes", () => new TextEncoder().encode("xab").subarray(1), 200, BYTES, "ab"],
    ["a Node stream", () => Readable.from(letters()), 200, BYTES, "ab"],
    ["an empty stream", () => Readable.from([]), 200, BYTES, ""],
    ["a Web stream", () => new Blob(["ab"]).stream(), 200, BYTES, "ab"],
    ["an async generator", letters, 200, BYTES, "ab"],
    [
      "a Response",
      () => new Response("ab", { status: 201, headers: { "content-type": "text/csv" } }),
      201,
      "text/csv",
      "ab",
    ],
    ["a Response with no body", () => new Response(null, { status: 202 }), 202, undefined, ""],
    ["c.json of a string", (c) => c.json("a", 201), 201, JSON_TYPE, '"a"'],
    ["c.html", (c) => c.html("<p>", { status: 404 }), 404, "text/html; charset=utf-8", "<p>"],
    [
      "c.text with a type",
      (c) => c.text("a", { headers: { "Content-Type": "text/csv; charset=utf-8" } }),
      200,
      "text/csv; charset=utf-8",
      "a",
    ],
    [
      "an empty answer with a JSON type",
      () => new Response(null, { status: 201, headers: { "content-type": JSON_TYPE } }),
      201,
      JSON_TYPE,
      "",
    ],
    [
      "an answer that announces trailers",
      (c) => c.text("a", { headers: { trailer: "x" } }),
      200,
      "text/plain; charset=utf-8",
      "a",
    ],
    ["c.redirect", (c) => c.redirect("/b"), 302, undefined, ""],
  ])("sends %s", async (_, handler, status, type, text) => {
    const response = await (await serve((r) => r.get("a", handler))).get("/a");
    expect([response.status, response.headers["content-type"], response.text]).toEqual([status, type, text]);
  });

  it("gives the handler its context", async () => {
    const app = await serve((r) => {
      const show = ({ params, query, method, path, url, host, ip, format, route, headers, paths, urls }) => {
        return {
          params,
          query,
          method,
          path,
          url,
          host,
          ip,
          format,
          name: route.name,
          x: headers.x,
          links: [paths.photo(2), urls.photo(2)],
        };
      };
      r.get("photos/:id", show, { as: "photo" });
    });
    expect((await app.get("/photos/a%20b.json?id=9&f[y][]=1", { host: "Shop.test:8080", x: "1" })).json).toEqual({
      params: { id: "a b", format: "json" },
      query: { id: "9", f: { y: ["1"] } },
      method: "GET",
      path: "/photos/a%20b.json",
      url: "/photos/a%20b.json?id=9&f[y][]=1",
      host: "shop.test",
      ip: "127.0.0.1",
      format: "json",
      name: "photo",
      x: "1",
      links: ["/photos/2", "http://shop.test:8080/photos/2"],
    });
  });

  it("logs through a child logger that carries the route", async () => {
    const app = await serve((r) => r.get("photos/:id", (c) => c.log.info({ a: 1 }, "looked")));
    await app.get("/photos/1");
    expect(app.logs.find(({ msg }) => msg === "looked")).toMatchObject({ a: 1, route: "/photos/:id(.:format)" });
  });

  it('match("*path", { via: "all" }) last, to a controller and to a function', async () => {
    for (const to of ["errors#show", echoParams]) {
      const declare = (r) => {
        r.get("photos", () => "photos");
        r.match("*path", { to, via: "all" });
      };
      const app = await serve(declare, { options: { controllers: { errors: { show: echoParams } } } });
      expect((await app.get("/photos")).text).toBe("photos");
      expect((await app.send("DELETE", "/x/y")).json.path).toBe("x/y");
    }
  });

  it("lets pass hand over to the next route, and then to the host, with no trace", async () => {
    const decline = (c) => {
      c.header("x-declined", "1");
      return pass;
    };
    const app = await serve((r) => {
      r.get(":first", decline);
      r.get(":second", async (c) => (c.params.second === "a" ? c.params : decline(c)));
    });
    const [taken, missed] = [await app.get("/a"), await app.get("/b")];
    expect([taken.json, missed.status]).toEqual([{ second: "a" }, 404]);
    expect([taken.headers["x-declined"], missed.headers["x-declined"]]).toEqual([undefined, undefined]);
  });

  it("waits for async constraints, which see the host's objects", async () => {
    needsNode(adapter);
    const app = await serve((r) => {
      r.get("a", () => "member", { constraints: async (request) => request.native.req.headers.cookie === "in" });
      r.get("a", () => "guest");
    });
    expect([(await app.get("/a", { cookie: "in" })).text, (await app.get("/a")).text]).toEqual(["member", "guest"]);
  });

  it("sends errors to the host's handling", async () => {
    const failure = new HttpError(418, "Short and stout");
    const app = await serve((r) => r.get("a", () => Promise.reject(failure)));
    expect(await app.get("/a")).toMatchObject({ status: 418, text: "Short and stout" });
    expect(app.errors).toEqual([failure]);
  });

  it("adds nothing where the handler answered through c.native", async () => {
    needsNode(adapter);
    const ANSWERS = {
      fastify: ({ reply }) => void reply.code(201).send("own"),
      express: ({ reply }) => reply.status(201).send("own"),
      koa: ({ ctx }) => void Object.assign(ctx, { status: 201, body: "own" }),
      node: ({ reply }) => reply.writeHead(201).end("own"),
    };
    const app = await serve((r) => {
      r.get("own", (c) => ANSWERS[adapter](c.native));
      r.get("piped", (c) => void Readable.from(letters()).pipe(c.native.res));
      r.get("looked", (c) => void c.native.req.headers);
    });
    expect(await app.get("/own")).toMatchObject({ status: 201, text: "own" });
    expect((await app.get("/piped")).text).toBe("ab");
    expect((await app.get("/looked")).status).toBe(204);
    expect(app.errors).toEqual([]);
  });

  it("keeps a status that was set through c.native, and headers for an answer on Node's own response", async () => {
    needsNode(adapter);
    const app = await serve((r) => {
      r.get("status", (c) => Object.assign(c.native.res, { statusCode: 404 }) && { error: "none" });
      r.get("raw", (c) => {
        c.header("x-a", "1");
        c.native.res.end("raw");
      });
    });
    expect(await app.get("/status")).toMatchObject({ status: 404, json: { error: "none" } });
    expect(await app.get("/raw")).toMatchObject({ status: 200, text: "raw", headers: { "x-a": "1" } });
  });

  it("sends a visitor's data as JSON, whatever it looks like", async () => {
    const app = await serve((r) => {
      r.get("shape", (c) => JSON.stringify(c.html("<b>", 201)));
      r.post("echo", (c) => c.body());
    });
    const { text } = await app.get("/shape");
    expect(await app.post("/echo", text)).toMatchObject({ status: 200, text, headers: { "content-type": JSON_TYPE } });
  });

  it("says so where a handler was written for another framework, or returns a target", async () => {
    const app = await serve((r) => {
      r.get("fastify", async (_request, _reply) => ({ a: 1 }));
      r.get("method", (_req, res) => res.code(200));
      r.get("target", () => redirect("/a"));
    });
    for (const path of ["/fastify", "/method", "/target"]) expect((await app.get(path)).status).toBe(500);
    expect(app.errors.map(({ message }) => /\(c\) => …|c\.redirect/.exec(message)[0])).toEqual([
      "(c) => …",
      "(c) => …",
      "c.redirect",
    ]);
  });

  it("keeps several Set-Cookie headers", async () => {
    const first = (c, next) => {
      c.header("Set-Cookie", "a=1");
      return next();
    };
    const app = await serve((r) => {
      r.get("reply", (c) => c.text("", { headers: { "set-cookie": ["b=2", "c=3"] } }), { use: [first] });
      r.get("response", () => new Response("", { headers: ["b=2", "c=3"].map((cookie) => ["set-cookie", cookie]) }), {
        use: [first],
      });
    });
    for (const path of ["/reply", "/response"])
      expect((await app.get(path)).headers["set-cookie"]).toEqual(["a=1", "b=2", "c=3"]);
  });

  it("answers HEAD with the headers of GET and no body, and closes the stream", async () => {
    const endless = new Readable({ read() {} });
    const app = await serve((r) => {
      r.get("json", () => ({ a: "é" }));
      r.get("stream", () => endless);
    });
    expect(await app.send("HEAD", "/json")).toMatchObject({
      status: 200,
      text: "",
      headers: { "content-length": "10", "content-type": JSON_TYPE },
    });
    expect(await app.send("HEAD", "/stream")).toMatchObject({ status: 200, text: "" });
    expect(endless.destroyed).toBe(true);
  });

  it("keeps a visitor's text from breaking out of a header", async () => {
    const app = await serve((r) => {
      r.get("to/:v", (c) => c.redirect(`/${c.params.v}`));
      r.get("set/:v", (c) => c.header("x-v", c.params.v));
    });
    expect((await app.get("/to/a%0D%0Ab:%C3%A9")).headers.location).toBe("/a%0D%0Ab:%C3%A9");
    expect((await app.get("/to/%2Fother%2Etest")).headers.location).toBe("/other.test");
    expect((await app.get("/set/a%0D%0Ab:1")).status).toBe(500);
  });

  it("answers 405 with each verb once, HEAD among them, and 204 to OPTIONS", async () => {
    const declare = (r) => {
      r.get("a", echoParams);
      r.match(":any", echoParams, { via: ["get", "post"] });
      r.put("a", echoParams, { constraints: { subdomain: "api" } });
      r.patch("a", () => pass);
    };
    const app = await serve(declare, { options: { methodNotAllowed: true } });
    expect(await app.send("DELETE", "/a")).toMatchObject({ status: 405, headers: { allow: "GET, HEAD, POST, PATCH" } });
    expect(await app.send("OPTIONS", "/b")).toMatchObject({ status: 204, headers: { allow: "GET, HEAD, POST" } });
    expect([(await app.send("PATCH", "/a")).status, (await app.send("DELETE", "/a/b")).status]).toEqual([404, 404]);
    expect((await (await serve(declare)).send("DELETE", "/a")).status).toBe(404);
  });

  it("refuses wrong arguments at start-up", async () => {
    await expect(serve({ default: 1 })).rejects.toThrow("what draw() returns");
    await expect(serve(() => {}, { options: { controller: {} } })).rejects.toThrow('Did you mean "controllers"?');
    await expect(serve(() => {}, { options: { bodyLimit: "1mb" } })).rejects.toThrow("number of bytes");
    await expect(serve(() => {}, { options: { controllers: Promise.resolve({}) } })).rejects.toThrow(
      "await loadControllers",
    );
  });
});
