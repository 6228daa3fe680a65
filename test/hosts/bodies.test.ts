import { Agent } from "node:http";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { echoBody, HOSTS, needsNode } from "../support/hosts.js";
import { readText } from "../support/http.js";

const JSON_TYPE = "application/json";
const FORM = "application/x-www-form-urlencoded";
const VALUE = { name: "café" };
const TEXT = JSON.stringify(VALUE);
const utf16 = (text) => Buffer.from(text, "utf16le");
const declare = (r) => r.post("a", echoBody);

describe.each(HOSTS)("on $name", ({ serve, adapter }) => {
  it.each([
    ["JSON", JSON_TYPE, TEXT, VALUE],
    ["a quoted charset in any case", 'Application/JSON; Charset="UTF-8"', TEXT, VALUE],
    ["a +json type", "application/merge-patch+json", TEXT, VALUE],
    ["a UTF-8 byte-order mark", JSON_TYPE, `\ufeff${TEXT}`, VALUE],
    ["UTF-16 by its mark", JSON_TYPE, utf16(`\ufeff${TEXT}`), VALUE],
    ["UTF-16LE by its label", `${JSON_TYPE}; charset=utf-16le`, utf16(TEXT), VALUE],
    ["big-endian UTF-16 with a plain label", `${JSON_TYPE}; charset=utf-16`, utf16(TEXT).swap16(), VALUE],
    ["Latin-1", `${JSON_TYPE}; charset=iso-8859-1`, Buffer.from(TEXT, "latin1"), VALUE],
    ["Windows-1252", "text/plain; charset=windows-1252", Buffer.of(0x80, 0x93), "€“"],
    [
      "one byte in each chunk",
      "text/plain",
      Array.from(Buffer.from(TEXT.repeat(40)), (byte) => Buffer.of(byte)),
      TEXT.repeat(40),
    ],
    [
      "chunks that split a character",
      JSON_TYPE,
      [Buffer.from(TEXT).subarray(0, 13), Buffer.from(TEXT).subarray(13)],
      VALUE,
    ],
    ["JSON null", JSON_TYPE, "null", null],
    ["an empty body", JSON_TYPE, "", undefined],
    ["an empty chunked body", JSON_TYPE, [""], undefined],
    ["an empty body of an unknown type", "image/png", "", undefined],
    ["text", "text/csv", "a,é", "a,é"],
    [
      "a form",
      FORM,
      "name=caf%C3%A9&a[b][]=x+y&qty[17]=2&pct=9%",
      { ...VALUE, a: { b: ["x y"] }, qty: { 17: "2" }, pct: "9%" },
    ],
    ["a form from a file that ends in blank lines", FORM, "name=caf%C3%A9\r\n \n", VALUE],
    ["a Latin-1 form", `${FORM}; charset=ISO-8859-1`, "name=caf%E9", VALUE],
    ["gzip", JSON_TYPE, gzipSync(TEXT), VALUE, "GZIP"],
    ["deflate", JSON_TYPE, deflateSync(TEXT), VALUE, "deflate"],
    ["Brotli", FORM, brotliCompressSync("name=caf%C3%A9"), VALUE, "br"],
  ])("reads %s", async (_, type, body, expected, encoding = "identity") => {
    const response = await (await serve(declare)).post("/a", body, type, { "content-encoding": encoding });
    expect(response.json).toEqual({ body: expected });
  });

  it.each([
    ["broken JSON", JSON_TYPE, '{"a":', 400, "not valid JSON"],
    ["Latin-1 with no label", JSON_TYPE, Buffer.from(TEXT, "latin1"), 400, "not valid utf-8"],
    ["UTF-16 with no mark or label", "text/plain", utf16("plain"), 400, "name its charset"],
    ["a form in another charset than it says", FORM, "name=caf%E9", 400, "charset"],
    ["a form with too many fields", FORM, "a=1&".repeat(1001), 400, "more than 1000 fields"],
    ["a form that nests too deep", FORM, `a${"[b]".repeat(40)}=1`, 400, "deeper than 32"],
    ["an unknown charset", "text/plain; charset=klingon", "a", 415, '"klingon"'],
    ["an unknown type", "application/xml", "<a/>", 415, '"application/xml"'],
    ["an unknown encoding", JSON_TYPE, TEXT, 415, '"squeeze"', "squeeze"],
    ["broken gzip", JSON_TYPE, gzipSync(TEXT).subarray(0, 20), 400, "not valid gzip", "gzip"],
    ["a body past the limit", "text/plain", "a".repeat(5001), 413, "5000 bytes"],
    ["a chunked body past the limit", JSON_TYPE, ["1".repeat(3000), "1".repeat(3000)], 413, "5000 bytes"],
    ["a body that inflates past the limit", "text/plain", gzipSync("a".repeat(1e6)), 413, "5000 bytes", "gzip"],
  ])("refuses %s", async (_, type, body, status, cause, encoding = "identity") => {
    const response = await (await serve(declare, { options: { bodyLimit: 5000 } })).post("/a", body, type, {
      "content-encoding": encoding,
    });
    expect(response.status).toBe(status);
    expect(response.text).toContain(cause);
  });

  it("takes 1 MiB by default, and still serves the client after refusing more", async () => {
    const app = await serve(declare);
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const send = (size) =>
      app.send("POST", "/a", { agent, headers: { "content-type": "text/csv" }, body: ["a".repeat(size)] });
    expect([(await send(2 ** 20 + 1)).status, (await send(2 ** 20)).status]).toEqual([413, 200]);
    agent.destroy();
  });

  it("lets __proto__ pollute nothing, even through a careless merge", async () => {
    const merge = (into, from) => {
      for (const [key, value] of Object.entries(from))
        into[key] = typeof value === "object" ? merge(into[key] ?? {}, value) : value;
      return into;
    };
    const app = await serve((r) => r.post("a", async (c) => merge(merge({}, c.query), await c.body())));
    const fields = "__proto__[polluted]=1&a[__proto__][polluted]=1&constructor[prototype][polluted]=1&kept=1";
    expect((await app.post(`/a?${fields}`, fields, FORM)).json.kept).toBe("1");
    expect(
      (await app.post("/a", '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"kept":1}')).json,
    ).toEqual({ kept: 1 });
    expect({}.polluted).toBeUndefined();
  });

  it("takes a null under the key constructor, in a body that it scans for __proto__", async () => {
    const app = await serve((r) => r.post("a", (c) => c.body()));
    expect((await app.post("/a", '{"__proto__":1,"a":{"constructor":null}}')).text).toBe('{"a":{"constructor":null}}');
  });

  it("gives the same body to every reader", async () => {
    const peek = async (c, next) => (await c.body()) && next();
    expect(
      (await (await serve((r) => r.post("a", echoBody, { use: [peek] }))).post("/a", "a=1", FORM)).json.body,
    ).toEqual({ a: "1" });
  });

  it("lets a guard answer before a bad body is refused", async () => {
    const app = await serve((r) => r.post("a", echoBody, { use: [(c) => c.text("", 401)] }));
    expect((await app.post("/a", "{bad")).status).toBe(401);
  });

  it("leaves the bytes as sent on c.native.req, also after c.body() has read or refused them", async () => {
    needsNode(adapter);
    const app = await serve((r) => {
      r.post("first", (c) => readText(c.native.req));
      r.post("after", (c) =>
        c
          .body()
          .catch(() => {})
          .then(() => readText(c.native.req)),
      );
    });
    for (const [path, type] of [
      ["/first", JSON_TYPE],
      ["/after", JSON_TYPE],
      ["/after", "image/png"],
    ]) {
      expect((await app.post(path, ['{ "a":', " 1 }"], type)).text).toBe('{ "a": 1 }');
    }
  });

  it("gives what the host parsed", async () => {
    const app = await serve(declare, { parsesBodies: true });
    expect((await app.post("/a", TEXT)).json.body).toEqual(VALUE);
    expect((await app.post("/a", "name=caf%C3%A9", FORM)).json.body).toEqual(VALUE);
  });
});
