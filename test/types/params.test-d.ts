import { draw, type Query } from "turnout";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

type With<Params> = { [Key in keyof (Params & { format?: string })]: (Params & { format?: string })[Key] };

test("params come from the pattern", () => {
  draw((r) => {
    r.get("songs/*category/:title", (c) =>
      expectTypeOf(c.params).toEqualTypeOf<With<{ category: string; title: string }>>(),
    );
    r.get(":a-:b_2.:ext", (c) => expectTypeOf(c.params).toEqualTypeOf<With<{ a: string; b_2: string; ext: string }>>());
    r.post("jobs/:id\\:cancel", { to: (c) => expectTypeOf(c.params).toEqualTypeOf<With<{ id: string }>>() });
    r.get("download", (c) => expectTypeOf(c.params).toEqualTypeOf<With<{ file: string }>>(), { path: "dl/:file" });
    r.get(String("any"), (c) => expectTypeOf(c.params.whatever).toEqualTypeOf<string>());
    // @ts-expect-error the pattern has no such param
    r.get("photos/:id", (c) => c.params.slug);
  });
});

test("optional groups give optional keys", () => {
  draw((r) => {
    r.get("(:locale)/archive(/:year(/:month))/:page", (c) => {
      expectTypeOf(c.params).toEqualTypeOf<With<{ locale?: string; year?: string; month?: string; page: string }>>();
    });
  });
});

test("params come from scopes and defaults", () => {
  draw((r) => {
    r.scope("orgs/:org", { defaults: { theme: "dark" } }, (r) => {
      r.namespace("admin", (r) => {
        r.defaults({ size: 2 }, (r) => {
          r.get(
            "feed(/:page)",
            (c) =>
              expectTypeOf(c.params).toEqualTypeOf<{
                org: string;
                theme: string;
                size: number;
                page: string;
                format: string;
              }>(),
            {
              defaults: { page: "1", format: "rss" },
              use: [(_, next) => next()],
            },
          );
        });
      });
    });
    r.scope({ path: ":shop" }, (r) => r.root((c) => expectTypeOf(c.params).toEqualTypeOf<With<{ shop: string }>>()));
  });
});

test("params come from resources", () => {
  draw((r) => {
    r.resources("categories", (r) => {
      r.get("a", (c) => expectTypeOf(c.params).toEqualTypeOf<With<{ category_id: string }>>());
      r.get("b", (c) => expectTypeOf(c.params).toEqualTypeOf<With<{ id: string }>>(), { on: "member" });
      r.collection((r) => r.get("c", (c) => expectTypeOf(c.params).toEqualTypeOf<{ format?: string }>()));
      r.resources("people", { param: "login" }, (r) => {
        r.member((r) =>
          r.get("d", (c) => expectTypeOf(c.params).toEqualTypeOf<With<{ category_id: string; login: string }>>()),
        );
        r.resource("profile", (r) => r.get("e", (c) => expectTypeOf(c.params.person_login).toEqualTypeOf<string>()));
      });
      r.resources("notes", { shallow: true }, (r) => {
        r.member((r) => r.get("f", (c) => expectTypeOf(c.params).toEqualTypeOf<With<{ id: string }>>()));
      });
    });
  });
});

test("schemas type the params, the query, the body and the answer", () => {
  const schema = {
    params: z.object({ id: z.coerce.number() }),
    query: z.object({ page: z.int().default(1) }),
    body: z.object({ title: z.string() }),
  };
  draw((r) => {
    r.put("albums/:id/:side", {
      schema,
      async to(c) {
        expectTypeOf(c.params).toEqualTypeOf<With<{ id: number; side: string }>>();
        expectTypeOf(c.query).toEqualTypeOf<{ page: number }>();
        expectTypeOf(await c.body()).toEqualTypeOf<{ title: string }>();
      },
    });
    r.get("keyed", (c) => expectTypeOf(c.headers["x-version"]).toEqualTypeOf<number>(), {
      schema: { headers: z.object({ "x-version": z.number() }) },
    });
    r.get("plain", (c) => expectTypeOf(c.query).toEqualTypeOf<Query>());
    r.get("fits", (c) => (c.format ? { id: 1 } : c.text("gone", 410)), {
      schema: { response: z.object({ id: z.int() }) },
    });
    // @ts-expect-error the answer does not fit the response schema
    r.get("unfit", () => ({ id: "1" }), { schema: { response: z.object({ id: z.int() }) } });
  });
});
