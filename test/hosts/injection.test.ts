import { action } from "turnout";
import { describe, expect, it } from "vitest";
import { HOSTS } from "../support/hosts.js";

function setUp() {
  const made = [];
  class Albums {
    constructor(database) {
      made.push(database);
      this.database = database;
      this.query = database.query;
    }
    show(c) {
      return `${this.database.name} ${c.params.id}`;
    }
    edit = () => this.database.name;
  }
  const createController = async (Class, c) => new Class({ name: c.headers["x-tenant"], query: () => "private" });
  return { made, Albums, options: { controllers: { albums: Albums }, createController } };
}

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("makes controllers only through createController", async () => {
    const { made, Albums, options } = setUp();
    const app = await serve(
      (r) => {
        r.resources("albums", { only: ["show", "edit"] });
        r.get("bound", action(Albums, "edit"));
        r.get("any/:action", { controller: "albums" });
      },
      { options },
    );
    expect(made).toEqual([]);
    const get = (path) => app.get(path, { "x-tenant": "east" });
    const texts = [];
    for (const path of ["/albums/1", "/albums/1/edit", "/bound"]) texts.push((await get(path)).text);
    expect([texts, made.length]).toEqual([["east 1", "east", "east"], 3]);
    expect((await get("/any/query")).status).toBe(404);
  });

  it("still lists a missing action at start-up, and names a wrong instance", async () => {
    const { made, options } = setUp();
    await expect(serve((r) => r.get("a", "albums#shwo"), { options })).rejects.toThrow('Did you mean "show"?');
    expect(made).toEqual([]);
    const app = await serve((r) => r.get("a", "albums#show"), { options: { ...options, createController() {} } });
    expect([(await app.get("/a")).status, app.errors[0].message]).toEqual([
      500,
      expect.stringContaining("createController"),
    ]);
  });

  it("catches a misspelt filter on an :action route at start-up", async () => {
    const declare = (r) =>
      r.get(":action", { controller: "albums", use: [{ run: (_, next) => next(), only: "shwo" }] });
    await expect(serve(declare, { options: setUp().options })).rejects.toThrow('Did you mean "show"?');
  });
});
