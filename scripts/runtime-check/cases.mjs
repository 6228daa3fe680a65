// Each case is a path, the request's options, and what the answer must hold.
import { gzipSync } from "node:zlib";

const JSON_TYPE = { "content-type": "application/json" };
const post = (body, headers = JSON_TYPE) => ({ method: "POST", body, headers });
const gzipped = (text) => post(gzipSync(text), { ...JSON_TYPE, "content-encoding": "gzip" });

const upload = new FormData();
upload.set("album[title]", "Blue");
upload.set("album[cover]", new File(["bytes"], "côté.png"));

export const CASES = {
  "a param, a helper and a nested query": [
    "/albums/caf%C3%A9?tags[]=a&tags[]=b",
    {},
    { json: { id: "café", path: "/albums/caf%C3%A9", query: { tags: ["a", "b"] } } },
  ],
  "the generated client, with a query, JSON, an upload and a refusal": [
    "/client",
    {},
    {
      json: [
        [200, { id: "café", path: "/albums/caf%C3%A9", query: { tags: ["a", "b"] } }],
        [200, { year: 1971 }],
        [200, { year: 1971 }],
        [401, "Log in"],
      ],
    },
  ],
  "a glob and a format": [
    "/songs/rock/classic/blue.mp3",
    {},
    { json: { category: "rock/classic", title: "blue", format: "mp3" } },
  ],
  "a constraint that holds": ["/years/1971", {}, { text: "year 1971" }],
  "a constraint that fails": ["/years/71", {}, { text: "name 71" }],
  "a query schema": ["/search?page=2", {}, { json: { page: 2 } }],
  "a query that fails its schema": ["/search?page=0", {}, { status: 400, text: /page/ }],
  "a form with a schema": ["/typed", post(new URLSearchParams("year=1971"), {}), { json: { year: 1971 } }],
  JSON: ["/albums", post('{"title":"Blue"}'), { status: 201, json: { title: "Blue" } }],
  "broken JSON": ["/albums", post("{"), { status: 400 }],
  "a form": ["/albums", post(new URLSearchParams("a[b]=é"), {}), { status: 201, json: { a: { b: "é" } } }],
  "Latin-1": [
    "/albums",
    post(Buffer.from('"é"', "latin1"), { "content-type": "application/json; charset=iso-8859-1" }),
    { status: 201, json: "é" },
  ],
  multipart: ["/covers", post(upload, {}), { json: { title: "Blue", name: "côté.png", text: "bytes" } }],
  gzip: ["/albums", gzipped("[1]"), { status: 201, json: [1] }],
  "broken gzip": ["/albums", { ...gzipped(""), body: "[1]" }, { status: 400 }],
  "gzip that inflates past the limit": ["/albums", gzipped(`"${"a".repeat(100_000)}"`), { status: 413 }],
  "a body past the limit": ["/albums", post(`"${"a".repeat(5000)}"`), { status: 413 }],
  "a format by Accept": ["/albums", { headers: { accept: "application/json" } }, { json: [], vary: /accept/i }],
  "a guard that refuses": ["/private", {}, { status: 401, text: "Log in" }],
  "a guard that lets through": ["/private", { headers: { authorization: "yes" } }, { text: "secret" }],
  "a stream": ["/stream", {}, { text: "onetwothree" }],
  events: ["/events", {}, { text: /data: one\n\ndata: two\n\ndata: three/, "content-type": /^text\/event-stream/ }],
  bytes: ["/bytes", {}, { text: "hi", "content-length": "2" }],
  HEAD: ["/years/1971", { method: "HEAD" }, { text: "", "content-type": /^text\/plain/ }],
  "a Response with two cookies": ["/cookies", {}, { text: "set", cookies: ["a=1", "b=2"] }],
  "a redirect": ["/old/7", {}, { status: 301, location: /\/albums\/7$/ }],
  "a mounted route set": ["/admin/stats/monday", {}, { text: "/admin/stats/monday" }],
  "a mounted fetch app": ["/app/inner", {}, { text: "app /inner" }],
  "no route": ["/nowhere", {}, { status: 404 }],
  "a wrong verb": ["/albums/7", { method: "DELETE" }, { status: 405, allow: /GET/ }],
  "an HttpError": ["/refused", {}, { status: 409, text: /Taken/ }],
  "an error, with its message hidden": ["/broken", {}, { status: 500, text: /^(?!.*secret).+$/s }],
};
