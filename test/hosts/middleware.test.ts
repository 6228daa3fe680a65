import helmet from "helmet";
import multer from "multer";
import { draw, pass } from "turnout";
import { native as expressNative } from "turnout/express";
import { native as koaNative } from "turnout/koa";
import { native } from "turnout/node";
import { describe, expect, it } from "vitest";
import { HOSTS } from "../support/hosts.js";

const note = (label) => async (c, next) => {
  c.state.trail = [...(c.state.trail ?? []), label];
  await next();
  c.header(`x-after-${label}`, "1");
};
const deny = (c, next) => (c.headers.cookie ? next() : c.text("denied", 401));

describe.each(HOSTS)("on $name", ({ serve, adapter, http2 }) => {
  it("runs use outermost first, through mounts, and back out", async () => {
    const inner = draw((r) =>
      r.resources("photos", { only: [], use: [note("resource")] }, () =>
        r.get("x", (c) => c.state.trail, { use: [note("route")] }),
      ),
    );
    const app = await serve((r) =>
      r.namespace("a", { use: [note("namespace")] }, () => r.mount(inner, { at: "b", use: [note("mount")] })),
    );
    const response = await app.get("/a/b/photos/1/x");
    expect(response.json).toEqual(["namespace", "mount", "resource", "route"]);
    expect(response.headers["x-after-namespace"]).toBe("1");
  });

  it("lets middleware stop, replace, recover or pass", async () => {
    const app = await serve((r) => {
      r.get("stop", () => "secret", { use: [deny] });
      r.get("replace", () => 1, { use: [async (_, next) => ({ data: await next() })] });
      r.get("recover", () => Promise.reject(new Error("x")), { use: [(_, next) => next().catch(() => "recovered")] });
      r.get("pass", () => "first", { use: [() => pass] });
      r.get("pass", () => "second", { use: [(_, next) => void next()] });
    });
    const texts = await Promise.all(
      ["stop", "replace", "recover", "pass"].map(async (path) => (await app.get(`/${path}`)).text),
    );
    expect(texts).toEqual(["denied", '{"data":1}', "recovered", "second"]);
  });

  it("runs a guard on scope orgs/:org for every route inside, however it is spelt", async () => {
    const app = await serve((r) =>
      r.scope("orgs/:org", { use: [deny] }, () => {
        r.root(() => "secret");
        r.resources("repos", { only: [] }, () => r.get("keys", () => "secret"));
        r.mount((_req, res) => res.end("secret"), "jobs");
      }),
    );
    for (const path of [
      "/orgs/a",
      "/orgs/a.json",
      "/orgs/a/",
      "/orgs/%61/repos/1/keys",
      "/orgs/a/jobs/x",
      ...(http2 ? [] : ["http://app.test/orgs/a"]),
    ]) {
      expect((await app.get(path)).status, path).toBe(401);
      expect((await app.get(path, { cookie: "in" })).text, path).toBe("secret");
    }
  });

  it("gives a mount's guard the outer helpers, and skips it where the mounted set misses", async () => {
    const app = await serve((r) => {
      r.mount(
        draw((r) => r.get("secret", () => "secret")),
        { at: "/", use: [(c) => c.redirect(c.paths.login())] },
      );
      r.get("login", () => "form");
    });
    expect([(await app.get("/secret")).headers.location, (await app.get("/login")).text]).toEqual(["/login", "form"]);
  });

  it("runs helmet and multer through native()", async () => {
    const upload = async (c) => ({ file: String(c.native.req.file.buffer), fields: await c.body() });
    const app = await serve((r) => {
      r.post("upload", upload, { use: [native(helmet()), native(multer().single("cover"))] });
      r.get("a", () => pass, { use: [native(helmet())] });
      r.get(
        "a",
        native((_req, res) => res.end("plain")),
      );
    });
    const form = new FormData();
    form.set("title", "Blue");
    form.set("cover", new Blob(["pixels"]), "cover.png");
    const response = await app.postForm("/upload", form);
    expect(response.json).toEqual({ file: "pixels", fields: { title: "Blue" } });
    expect(response.headers["x-frame-options"]).toBe("SAMEORIGIN");

    const plain = await app.get("/a");
    expect([plain.status, plain.text, plain.headers["x-frame-options"]]).toEqual([200, "plain", undefined]);
  });

  it("refuses another host's native() at start-up", async () => {
    const foreign = adapter === "koa" ? expressNative : koaNative;
    await expect(
      serve((r) =>
        r.get(
          "a",
          foreign(() => {}),
        ),
      ),
    ).rejects.toThrow(`Use native() from "turnout/${adapter}"`);
  });
});
