import { EventEmitter } from "node:events";
import { action, draw, loadControllers } from "turnout";
import { describe, expect, it } from "vitest";
import { createFolder } from "../support/folder.js";
import { HOSTS } from "../support/hosts.js";

class Base extends EventEmitter {
  inherited() {
    return "inherited";
  }
}

class Photos extends Base {
  calls = 0;
  field = () => "field";
  show() {
    return { calls: ++this.calls };
  }
  markRead() {
    return "marked";
  }
  _secret() {
    return "secret";
  }
  get computed() {
    throw new Error("A getter ran.");
  }
}

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("runs classes, objects, call objects and action()", async () => {
    const notes = {
      word: "mine",
      index() {
        return this.word;
      },
    };
    const declare = (r) => {
      r.get("class", "photos#show");
      r.get("camel", "photos#mark_read");
      r.get("object", "admin/line_notes#index");
      r.get("call", { call: (c) => c.path });
      r.get("bound", action(Photos, "field"));
    };
    const app = await serve(declare, { options: { controllers: { photos: Photos, "admin/lineNotes": notes } } });
    const texts = [];
    for (const path of ["/class", "/class", "/camel", "/object", "/call", "/bound"])
      texts.push((await app.get(path)).text);
    expect(texts).toEqual(['{"calls":1}', '{"calls":1}', "marked", "mine", "/call", "field"]);
  });

  it("lets a URL reach only user-written actions of registered controllers", async () => {
    const app = await serve((r) => r.get(":controller/:action"), { options: { controllers: { photos: Photos } } });
    expect((await app.get("/photos/inherited")).text).toBe("inherited");
    const hidden = [
      "constructor",
      "toString",
      "to_string",
      "__proto__",
      "_secret",
      "-secret",
      "emit",
      "calls",
      "computed",
    ].map((name) => `/photos/${name}`);
    for (const path of [...hidden, "/constructor/keys", "/__proto__/show", "/Photos/show"])
      expect((await app.get(path)).status, path).toBe(404);
  });

  it("lists every missing action at start-up, in mounted sets too", async () => {
    const declare = (r) => {
      r.get("a", "photos#shwo");
      r.mount(
        draw((r) => r.get("b", "fotos#show")),
        "inner",
      );
      r.get("a", () => "fallback");
    };
    const controllers = { photos: Photos };
    await expect(serve(declare, { options: { controllers } })).rejects.toThrow(
      /photos#shwo.*"show".*controllers\.test\.ts:\d+\)\n.*fotos#show.*"photos"/,
    );
    expect((await (await serve(declare, { options: { controllers, missingActions: "pass" } })).get("/a")).text).toBe(
      "fallback",
    );
  });
});

describe("loadControllers", () => {
  it("names controllers after their files", async () => {
    const folder = createFolder({
      "package.json": '{ "type": "module" }',
      "photos.ts": 'export const show = (): string => "module";',
      "admin/users_controller.js": 'export default class { show() { return "class"; } }',
      "LineItemsController.mjs": 'export class LineItemsController { show() { return "named"; } }',
      "notes.controller.cjs": 'module.exports = { show: () => "commonjs" };',
      "_base.js": "throw new Error('loaded');",
      "photos.test.js": "throw new Error('loaded');",
      "photos.d.ts": "export {};",
    });
    const controllers = await loadControllers(folder);
    expect(Object.keys(controllers).sort()).toEqual(["admin/users", "line_items", "notes", "photos"]);
    const app = await HOSTS[0].serve((r) => r.get(":controller/:action"), { options: { controllers } });
    const texts = await Promise.all(
      ["photos", "admin/users", "line_items", "notes"].map(async (name) => (await app.get(`/${name}/show`)).text),
    );
    expect(texts).toEqual(["module", "class", "named", "commonjs"]);
  });

  it("prefers the caller's language where a compiler has left both", async () => {
    const folder = createFolder({
      "package.json": '{ "type": "module" }',
      "photos.js": "export const old = () => {};",
      "photos.ts": "export const show = () => {};",
    });
    expect(Object.keys((await loadControllers(folder)).photos)).toEqual(["show"]);
  });

  it("names a missing folder, and two files for one controller", async () => {
    const folder = createFolder({ "photos.mjs": "", "photos_controller.mjs": "" });
    await expect(loadControllers(`${folder}/nowhere`)).rejects.toThrow(/nowhere \(ENOENT\)/);
    await expect(loadControllers(folder)).rejects.toThrow("Rename one");
  });
});
