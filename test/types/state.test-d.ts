import { type Context, draw, type Handler, HttpError, type Mapper, type Middleware, pass, provide } from "turnout";
import { websocket } from "turnout/websocket";
import { expectTypeOf, test } from "vitest";

interface Member {
  name: string;
}
interface Team {
  id: number;
}

declare module "turnout" {
  interface State {
    team?: Team;
    tenant: string;
  }
}

declare const findMember: (id: string) => Promise<Member | undefined>;
declare const flag: boolean;
declare const other: Middleware;

const member = provide("member", async (c) => (await findMember(c.params.id)) ?? c.json({}, 401));
const team = provide("team", (c) => (c.query.team ? { id: 1 } : null));

const sure = (c: { state: { member: Member } }) => c.state.member.name;
/** Compiles only where the key is typed, but optional. */
const unsure = <S extends { member?: Member }>(_: S, ..._sure: S extends { member: Member } ? [never] : []) => {};

test("a key has the type of what its load gives, without the results that answer instead", () => {
  const count = provide("count", (c) => (c.path ? 0 : c.url ? pass : c.ip ? new Response() : new HttpError(403)));
  const note = provide("note", () => ({ name: "a", message: "b" }));
  draw((r) => {
    r.get("a", (c) => expectTypeOf(c.state.member).toEqualTypeOf<Member>(), { use: [member] });
    r.get("a", (c) => expectTypeOf(c.state.count).toBeNumber(), { use: [count] });
    r.get("a", (c) => c.state.note.message, { use: [note] });
    r.get("a", { use: [member], to: (c) => c.state.member.name });
    r.get("a", { to: (c) => c.state.member.name, use: [member] });
    r.get("a", { call: (c) => c.state.member.name }, { use: [member] });
    r.get(
      "a",
      websocket((socket, c) => socket.send(c.state.member.name)),
      { use: [member] },
    );
    r.root((c) => c.state.member.name, { use: [member] });
    r.get("a", (c) => expectTypeOf(c.state.id).toBeString(), { use: [provide("id", (c) => c.params.id)] });
    r.get("a", (c) => c.state.member.name, { use: [(c, next) => c.path && next(), other, member] });
    r.get("a", (c) => expectTypeOf(c.state.member).toBeUnknown(), { use: [other] });
  });
});

test("the key is there in every kind of block inside, and nowhere else", () => {
  draw((r) => {
    r.scope({ use: [member] }, (r) => r.constraints({}, (r) => r.defaults({ a: 1 }, (r) => r.get("a", sure))));
    r.scope(":org", { use: [member] }, (r) => r.namespace("a", (r) => r.controller("b", (r) => r.get("a", sure))));
    r.namespace("a", { use: [member] }, (r) => r.resources("b", (r) => r.member((r) => r.get("a", sure))));
    r.resource("a", { use: [member] }, (r) => r.get("a", (c) => c.state.team.id + sure(c), { use: [team] }));
    r.resources("a", { use: [member, (_, next) => next()] }, (r) => r.get("a", sure));
    // @ts-expect-error no guard
    r.get("a", sure);
  });
});

test("State says what a key holds, and whether it is there without a provide", () => {
  draw((r) => {
    r.get("a", (c) => expectTypeOf(c.state.team).toEqualTypeOf<Team | undefined>());
    r.get("a", (c) => expectTypeOf(c.state.tenant).toBeString());
    r.get("a", (c) => c.state.team.id + c.state.tenant, { use: [team, provide("tenant", (c) => c.subdomain)] });
  });
  // @ts-expect-error no Team
  provide("team", async () => "one");
});

test("a filtered entry counts where it surely runs", () => {
  draw((r) => {
    r.resources("albums", { use: [{ run: member, except: ["index", "top_ten"] }] }, (r) => {
      r.get("publish", sure);
      r.get("by/:year", sure);
      r.get("top-ten", (c) => unsure(c.state));
      r.get("best", (c) => unsure(c.state), { action: "topTen" });
      r.scope({ action: "index" }, (r) => r.get("all", (c) => unsure(c.state)));
      r.get(String(flag), (c) => unsure(c.state));
    });
    r.resources("albums", { use: [{ run: member, only: ["show", "markRead"] }] }, (r) => {
      r.post("mark_read", sure);
      r.post("read", sure, { action: "show" });
      r.post("publish", (c) => unsure(c.state));
    });
  });
});

test("a filter's controller is relative to its namespace", () => {
  draw((r) => {
    r.namespace("api", { use: [{ run: member, only: "albums#top" }] }, (r) => {
      r.resources("albums", (r) => r.get("top", sure));
      r.resources("songs", (r) => r.get("top", (c) => unsure(c.state)));
      r.namespace("v2", (r) => r.resources("albums", (r) => r.get("top", (c) => unsure(c.state))));
    });
    r.scope({ use: [{ run: member, except: ["albums#top", "/songs#new"] }] }, (r) => {
      r.resources("songs", (r) => r.get("top", sure));
      r.resources("songs", (r) => r.get("new", (c) => unsure(c.state)));
      r.resources("records", { controller: "albums" }, (r) => r.get("top", (c) => unsure(c.state)));
      r.get("top", (c) => unsure(c.state));
    });
  });
});

test("a provide that may not be in the list leaves its key optional", () => {
  const list = [member];
  const fixed = [member] as const;
  draw((r) => {
    r.get("a", (c) => unsure(c.state), { use: list });
    r.get("a", (c) => unsure(c.state), { use: [flag ? member : team] });
    r.get("a", (c) => unsure(c.state), { use: [{ run: member, only: String(flag) }] });
    r.get("a", (c) => sure(c), { use: fixed });
    r.get("a", (c) => sure(c), { use: [...[other], member] });
    // @ts-expect-error the list may be empty
    r.get("a", (c) => sure(c), { use: flag ? [member] : [] });
    // @ts-expect-error there may be no list
    r.get("a", (c) => sure(c), { use: flag ? [member] : undefined });
  });
});

test("a load reads what was provided before it", () => {
  const name = provide("name", (c: Context & { state: { member: Member } }) => c.state.member.name);
  draw((r) => {
    r.get("a", (c) => c.state.name.length, { use: [member, name] });
    r.scope({ use: [member] }, (r) => {
      r.resources("a", { use: [name, (c, next) => c.path && next()] });
      r.get("a", (c) => c.state.size.toFixed(), { use: [provide("size", (c) => c.state.member.name.length)] });
    });
    // @ts-expect-error the wrong order
    r.get("a", "c#a", { use: [name, member] });
    // @ts-expect-error no member
    r.resources("a", { use: [name] });
  });
});

test("loosely typed handlers, middleware and route functions fit behind a provide", () => {
  const loose: Handler = (c) => c.state.member;
  const shared = (r: Mapper): void => r.get("a", (c: Context) => c.path, { use: [other] });
  expectTypeOf(member).toExtend<Middleware>();
  draw((r) => {
    r.scope({ use: [member], schema: { response: { 401: { type: "string" } } } }, (r) => {
      r.get("a", loose, { use: [other] });
      r.get("a", (c) => loose(c));
      r.resources("a", shared);
      shared(r);
    });
  });
});
