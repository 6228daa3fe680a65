import { draw, HttpError } from "turnout";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { clientFor } from "../support/client.js";

const album = z.object({ title: z.string() });

function answerOf(handle, schema = undefined, options = {}) {
  const routes = draw((r) => r.get("it", handle, { as: "it", schema }));
  return clientFor(routes, options).it.get();
}

it.each([
  ["JSON", () => ({ title: "Blue", secret: 1 }), album, 200, { title: "Blue" }],
  ["the default status", () => ({ title: "Blue" }), { 201: album }, 201, { title: "Blue" }],
  ["a date as a string", () => new Date(0), z.date(), 200, "1970-01-01T00:00:00.000Z"],
  ["text", () => "[1]", z.string(), 200, "[1]"],
  ["empty text", () => "", undefined, 200, ""],
  ["text of any type", (c) => c.respondTo({ xml: () => "<a/>" }), z.string(), 200, "<a/>"],
  ["JSON before HTML", (c) => c.respondTo({ html: () => "<p>", json: () => [1] }), undefined, 200, [1]],
  ["nothing", () => {}, undefined, 204, undefined],
  ["a declared nothing", () => {}, { 200: album, 204: null }, 204, undefined],
  ["an optional nothing", () => {}, album.optional(), 204, undefined],
])("gives %s", async (_, handle, response, status, data) => {
  const result = await answerOf(handle, response && { response });
  expect(result).toEqual({ ok: true, status, data, response: expect.any(Response) });
});

it.each([
  ["image/png", undefined],
  ["application/json", { response: z.file() }],
])("gives a file of %s as a Blob", async (type, schema) => {
  const { ok, data } = await answerOf(() => new File(["[1]"], "a", { type }), schema);
  expect([ok, data.type, await data.text()]).toEqual([true, type, "[1]"]);
});

it("leaves an event stream to be read", async () => {
  async function* events() {
    yield "first";
    await new Promise(() => {});
  }
  const { data } = await answerOf((c) => c.sse(events()));
  let text = "";
  for await (const chunk of data.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    if (text.includes("first")) break;
  }
  expect(text).toContain("data: first");
});

describe("a failure is a result", () => {
  it("for invalid input", async () => {
    const result = await answerOf(() => 1, { query: z.object({ page: z.int() }) });
    expect(result).toMatchObject({ ok: false, status: 400, data: { errors: [{ in: "query", field: "page" }] } });
  });

  it("for a thrown error", async () => {
    const result = await answerOf(() => Promise.reject(new HttpError(410, "Gone")), { response: album });
    expect(result).toMatchObject({ ok: false, status: 410, data: "Gone" });
  });

  it("for a redirect that nothing follows", async () => {
    const { ok, status, response } = await answerOf((c) => c.redirect("/next"));
    expect([ok, status, response.headers.get("location")]).toEqual([false, 302, "/next"]);
  });

  it.each([
    ["a proxy's page", 502, "text/html", "<h1>Bad Gateway</h1>", 502],
    ["a page that claims to be JSON", 503, "application/json", "<h1>Busy</h1>", 503],
    ["a login page", 200, "text/html", "<form>", 0],
    ["JSON that is cut off", 200, "application/json", '{"title":', 0],
    ["a success that is not declared", 202, "text/plain", "Queued", 202],
  ])("for %s", async (_, sent, type, data, status) => {
    const fetch = () => new Response(data, { status: sent, headers: { "content-type": type } });
    const result = await answerOf(() => 1, { response: { 200: album, "5XX": album } }, { fetch });
    expect(result).toMatchObject({ ok: false, status, data, response: { status: sent } });
  });
});
