import { createHash, randomBytes } from "node:crypto";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { echoMarked, MULTIPART, multipart, outcome, part } from "../support/forms.js";
import { HOSTS } from "../support/hosts.js";

const hash = (bytes) => createHash("sha256").update(new Uint8Array(bytes)).digest("hex");

describe.each(HOSTS)("on $name", ({ serve, adapter }) => {
  it("gives a body that is no form as a File, where the schema wants one", async () => {
    const app = await serve((r) => {
      r.put("any", echoMarked, { schema: { body: z.file() } });
      r.put("png", echoMarked, { schema: { body: z.file().mime("image/png") } });
      r.put("either", echoMarked, { schema: { body: z.union([z.file(), z.object({})]) } });
      r.put("object", echoMarked, { schema: { body: z.object({ cover: z.file() }) } });
    });
    const put = async (path, type, body = "{}", more = {}) =>
      outcome(await app.send("PUT", path, { body, headers: { ...(type && { "content-type": type }), ...more } }));
    const named = { "content-disposition": 'attachment; filename="../a.png"' };
    expect(await put("/png", "image/png", "png", named)).toBe("file a.png image/png png");
    for (const type of ["application/json", "text/plain", "text/csv"])
      expect(await put("/any", `${type}; charset=utf-8`)).toBe(`file  ${type} {}`);
    expect(await put("/any", undefined)).toBe("file  application/octet-stream {}");
    expect([await put("/either", "image/png"), await put("/either", "application/json")]).toEqual([
      "file  image/png {}",
      {},
    ]);
    expect([await put("/png", "image/gif"), await put("/png", "image/png", "")]).toEqual(["400 ", "400 "]);
    expect(await put("/object", "image/png")).toMatch(/^415/);
  });

  it("keeps a large upload's bytes readable as they were sent, beside its files", async () => {
    const [first, second] = [randomBytes(300_000), randomBytes(70_000)];
    const body = multipart(
      part('name="a"; filename="a"', first),
      part('name="t"', "1"),
      part('name="b"; filename="b"', second),
    );
    const app = await serve((r) =>
      r.post("a", async (c) => {
        const { a, b } = await c.body();
        const raw = async () =>
          adapter === "fetch" ? c.native.request.arrayBuffer() : Buffer.concat(await c.native.req.toArray());
        return [await a.arrayBuffer(), await b.arrayBuffer(), await raw()].map(hash);
      }),
    );
    expect((await app.post("/a", body, MULTIPART)).json).toEqual([first, second, body].map(hash));
  });
});
