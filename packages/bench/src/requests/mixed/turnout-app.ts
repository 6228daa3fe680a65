import { type Context, draw, type Middleware, provide } from "turnout";
import { TOKEN } from "../work.js";
import { fields, findRecord, LOCALES, listOf, page, RESOURCES, record } from "./work.js";

const keepLocale: Middleware = (c, next) => {
  c.setUrlDefaults({ locale: c.params.locale });
  return next();
};
const requireToken: Middleware = (c, next) => (c.headers.authorization === TOKEN ? next() : c.text("", 401));
const loadRecord = provide("record", (c) => findRecord(c.params.id));

const use = [
  keepLocale,
  { run: requireToken, only: ["create", "update", "destroy"] },
  { run: loadRecord, only: ["show", "edit", "update", "destroy"] },
];
const schema = {
  index: { query: page },
  create: { body: fields, response: { 201: record } },
  show: { response: record },
};

export const routes = draw((r) =>
  r.scope("(:locale)", { constraints: { locale: LOCALES }, use }, (r) => {
    for (const name of RESOURCES)
      r.resources(`${name}s`, { schema }, (r) => r.resources("comments", { schema, controller: `${name}_comments` }));
  }),
);

function controller(link: (c: Context, id: number) => string | undefined): object {
  const other = (): string => "other";
  return {
    index: (c: Context) => listOf(Number(c.query.page), (id) => link(c, id)),
    create: async (c: Context) => ({ id: 1, ...((await c.body()) as object) }),
    show: (c: Context) => c.state.record,
    new: other,
    edit: other,
    update: other,
    destroy: other,
  };
}

export const controllers = Object.fromEntries(
  RESOURCES.flatMap((name) => {
    const [comment, parent] = [`${name}Comment`, `${name}_id`];
    return [
      [`${name}s`, controller((c, id) => c.paths[name]?.(id))],
      [`${name}_comments`, controller((c, id) => c.paths[comment]?.(c.params[parent] ?? "", id))],
    ];
  }),
);
