import { Hono } from "hono";
import { draw } from "turnout";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { HOSTS } from "../support/hosts.js";

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=X";
const part = (disposition, content) => `--X\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
const formOf = (fields) => fields.reduce((form, field) => form.append(...field) ?? form, new FormData());

async function describeFiles(value) {
  if (value instanceof File)
    return { name: value.name, type: value.type, hex: Buffer.from(await value.arrayBuffer()).toString("hex") };
  if (typeof value !== "object") return value;
  const entries = await Promise.all(Object.entries(value).map(async ([key, item]) => [key, await describeFiles(item)]));
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
const echoUpload = (r) => r.post("a", async (c) => describeFiles(await c.body()));

describe.each(HOSTS)("on $name", ({ serve }) => {
  describe("multipart", () => {
    it("nests fields, and gives files whole with their names", async () => {
      const form = formOf([
        ["album[title]", "Café\r\n--"],
        ["album[tags][]", "a"],
        ["album[tags][]", "b"],
        ["album[cover]", new File([Uint8Array.of(0, 255, 13, 10)], 'Björk "é" 日本.png', { type: "image/png" })],
        ["blank", new File([], "blank.txt", { type: "text/plain" })],
        ["__proto__[polluted]", "1"],
      ]);
      expect((await (await serve(echoUpload)).postForm("/a", form)).json).toEqual({
        album: {
          title: "Café\r\n--",
          tags: ["a", "b"],
          cover: { name: 'Björk "é" 日本.png', type: "image/png", hex: "00ff0d0a" },
        },
        blank: { name: "blank.txt", type: "text/plain", hex: "" },
      });
    });

    it("leaves out an empty file input, and a file name's folders", async () => {
      const parts = [
        part('name="empty"; filename=""\r\nContent-Type: application/octet-stream', ""),
        part('name="up"; filename="../../x.txt"', "a"),
        part(`name="star"; filename*=UTF-8''caf%C3%A9.txt`, "a"),
      ];
      const { json } = await (await serve(echoUpload)).post("/a", `${parts.join("")}--X--\r\n`, MULTIPART);
      expect([Object.keys(json), json.up.name, json.star.name]).toEqual([["up", "star"], "x.txt", "café.txt"]);
    });

    it("reads a byte-order mark, a Windows path, and parameters in any case", async () => {
      const body = `\ufeff${part('NAME="a"', "1")}${part('name="f"; FileName="C:\\new\\a \\"b\\".txt"', "")}--X--`;
      const { json } = await (await serve(echoUpload)).post("/a", body, MULTIPART);
      expect([json.a, json.f.name]).toEqual(["1", 'a "b".txt']);
    });

    it("names the cause of a body that is broken, cut off or too large", async () => {
      const app = await serve(echoUpload, { options: { bodyLimit: 80_000 } });
      for (const [body, type, status, cause] of [
        [part('name="a"', "1"), MULTIPART, 400, "cut off"],
        [`${part('name="a"', "1")}--X--`.replaceAll("\r", ""), MULTIPART, 400, "CRLF"],
        ["nonsense", MULTIPART, 400, "another boundary"],
        [`${part('name="a"', "1")}--X--`, "multipart/form-data", 400, "no boundary"],
        [`${part("", "1")}--X--`, MULTIPART, 400, "has no name"],
        [Buffer.from(`${part('name="a"; filename="é"', "1")}--X--`, "latin1"), MULTIPART, 400, "not UTF-8"],
        [`${part('name="a"', "1").repeat(1001)}--X--`, MULTIPART, 400, "more than 1000 fields"],
        [[part('name="a"; filename="a"', "1".repeat(80_000)), "--X--"], MULTIPART, 413, "80000 bytes"],
      ])
        expect(await app.post("/a", body, type)).toMatchObject({ status, text: expect.stringContaining(cause) });
    });
  });

  describe("methodOverride", () => {
    const options = { methodOverride: true };
    const seen = async (c) => [c.method, c.params.action, (await c.body())?.title];
    const controllers = { albums: { create: seen, show: seen, update: seen, destroy: seen } };
    const albums = (r, more) => r.resources("albums", { only: ["create", "show", "update", "destroy"], ...more });

    it("may be given to draw, unless the adapter says otherwise, but not to a mounted set alone", async () => {
      const routes = draw(albums, options);
      const verbUnder = async (set, more) => {
        const app = await serve(set, { options: { controllers, ...more } });
        const { status, text } = await app.post("/albums/1", "_method=delete", FORM);
        return status === 200 ? JSON.parse(text)[0] : status;
      };
      const outer = (drawOptions) => draw((r) => r.mount(routes, "/"), drawOptions);
      expect(await verbUnder(routes)).toBe("DELETE");
      expect(await verbUnder(routes, { methodOverride: false })).toBe(404);
      expect(await verbUnder(outer(options))).toBe("DELETE");
      await expect(verbUnder(outer())).rejects.toThrow("Give it to the outermost draw()");
      expect(() => draw(albums, { bodyLimit: 1 })).toThrow('no option "bodyLimit". Give it to the adapter');
    });

    it("turns a POST into PUT, PATCH or DELETE by form, query or header", async () => {
      const app = await serve(albums, { options: { ...options, controllers } });
      const upload = formOf([
        ["title", "Blue"],
        ["_method", "PUT"],
      ]);
      expect((await app.post("/albums/1", "_method=patch&title=Blue", FORM)).json).toEqual(["PATCH", "update", "Blue"]);
      expect((await app.postForm("/albums/1", upload)).json).toEqual(["PUT", "update", "Blue"]);
      expect((await app.post("/albums/1?_method=DELETE", "")).json).toEqual(["DELETE", "destroy", null]);
      expect(
        (await app.post("/albums/1", '{"title":"Blue"}', undefined, { "x-http-method-override": "put" })).json,
      ).toEqual(["PUT", "update", "Blue"]);
      expect((await app.post("/albums", "title=Blue", FORM)).json).toEqual(["POST", "create", "Blue"]);
    });

    it("reads a form that the host has parsed", async () => {
      const app = await serve(albums, { options: { ...options, controllers }, parsesBodies: true });
      expect((await app.post("/albums/1", "_method=patch&title=Blue", FORM)).json).toEqual(["PATCH", "update", "Blue"]);
    });

    it("never starts from a GET, leads to one, comes from JSON, or works unasked", async () => {
      const app = await serve(albums, { options: { ...options, controllers } });
      const off = await serve(albums, { options: { controllers } });
      expect((await app.get("/albums/1?_method=DELETE", { "x-http-method-override": "DELETE" })).json[1]).toBe("show");
      for (const response of [
        await app.post("/albums/1", "_method=GET", FORM),
        await app.post("/albums/1", '{"_method":"DELETE"}'),
        await app.post("/albums", "_method=DELETE", FORM),
        await off.post("/albums/1", "_method=DELETE", FORM),
      ])
        expect(response.status).toBe(404);
    });

    it("runs the overridden route's guard", async () => {
      const destroy = vi.fn();
      const use = [{ run: (c) => c.text("", 401), only: "destroy" }];
      const app = await serve((r) => albums(r, { use }), {
        options: { ...options, controllers: { albums: { ...controllers.albums, destroy } } },
      });
      expect((await app.post("/albums/1", "_method=DELETE", FORM)).status).toBe(401);
      expect(destroy).not.toHaveBeenCalled();
    });

    it("hides _method from a strict schema, and names a form that is too large", async () => {
      const schema = { update: { body: z.strictObject({ title: z.string() }), query: z.strictObject({}) } };
      const app = await serve((r) => albums(r, { schema }), { options: { ...options, controllers, bodyLimit: 100 } });
      expect((await app.post("/albums/1?_method=put", "_method=put&title=Blue", FORM)).json).toEqual([
        "PUT",
        "update",
        "Blue",
      ]);
      expect((await app.post("/albums/1", `_method=put&title=${"a".repeat(100)}`, FORM)).status).toBe(413);
    });

    it("leaves a mounted app its body whole, whatever its size", async () => {
      const echo = new Hono().all("*", async (c) => c.text(`${c.req.method} ${await c.req.text()}`));
      const declare = (r) => {
        albums(r);
        r.mount(echo, "/");
      };
      const app = await serve(declare, { options: { ...options, controllers, bodyLimit: 100 } });
      const large = `_method=DELETE&a=${"1".repeat(200_000)}`;
      expect((await app.post("/other", [large], FORM)).text).toBe(`POST ${large}`);
      expect((await app.post("/albums/1", "a=%31&b", FORM)).text).toBe("POST a=%31&b");
      expect((await app.post("/albums/1", "_method=DELETE", FORM)).json[1]).toBe("destroy");
    });
  });
});
