import { contractOf, describeRoute, memoize, mergeOpenApi, type Route, type RouteSet } from "#core";
import { camelCase, formatSource } from "#core/tooling";
import type { JsonSchema } from "../json-schema.js";
import { expectTable, isRoutesPage, type Listed, listRoutes } from "../listing.js";
import { Components, FreshNames, type Warn } from "./components.js";
import { describeOperation } from "./operation.js";
import { outlineOfPath, type Template, templatesOf } from "./templates.js";

/** The parts of an OpenAPI document that routes cannot tell, such as `servers` and `components.securitySchemes`. */
export interface OpenApiBase {
  /** The document's `info`. The options `title` and `version` win over those here. */
  readonly info?: { readonly title?: string; readonly version?: string; readonly [field: string]: unknown };
  /** Operations written by hand, by path and verb. They win over those from the routes. */
  readonly paths?: Readonly<Record<string, Readonly<Record<string, object>>>>;
  /** Such as `securitySchemes`. The routes' named schemas are added to its `schemas`. */
  readonly components?: Readonly<Record<string, Readonly<Record<string, object>>>>;
  readonly [field: string]: unknown;
}

/** The second argument of `openapi`. */
export interface OpenApiOptions {
  /** The API's title. By default the one in `base`, or `"API"`. */
  readonly title?: string;
  /** The API's version. By default the one in `base`, or `"1.0.0"`. */
  readonly version?: string;
  /** A document to add the routes to. An operation that it already has is kept. */
  readonly base?: OpenApiBase;
  /** Called for each thing in the routes that OpenAPI cannot express. */
  readonly onWarning?: (message: string) => void;
}

/** An OpenAPI 3.1 document. */
export type OpenApiDocument = {
  /** The version of the OpenAPI specification. */
  openapi: "3.1.0";
  /** The API's title and version, and the rest of the base document's `info`. */
  info: { title: string; version: string };
  /** The operations, by path and then by verb in lower case. */
  paths: Record<string, Record<string, object>>;
  /** Named and recursive schemas, and the base document's components. */
  components?: { schemas: Record<string, object>; securitySchemes?: Record<string, object> };
};

type Notes = NonNullable<Route["openapi"]>;

const NOTE_KEYS = ["summary", "description", "tags", "operationId", "security", "deprecated", "hide"];
const VERBS = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];
const VERBS_FOR_ALL = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/**
 * Builds an OpenAPI 3.1 document from the routes' patterns, constraints, schemas and `openapi` options.
 *
 * @example
 * const document = openapi(routes, { title: "Albums", version: "1.2.0", onWarning: console.warn });
 */
export function openapi(routes: RouteSet, options: OpenApiOptions = {}): OpenApiDocument {
  const base = structuredClone(options.base ?? {});
  const { title = base.info?.title ?? "API", version = base.info?.version ?? "1.0.0", onWarning } = options;
  const listing = listRoutes(expectTable("openapi", routes));
  const builder = new PathsBuilder(listing, base);
  for (const listed of listing) {
    const { record } = listed.route;
    const problems = new Set<string>();
    builder.add(listed, (problem) => problems.add(problem));
    for (const problem of notesOf(listed).hide ? [] : problems)
      onWarning?.(
        `${describeRoute({ ...record, pattern: listed.pattern })}: ${problem} (${formatSource(record.source)})`,
      );
  }
  const { paths } = builder;
  for (const [path, item] of Object.entries(base.paths ?? {})) paths[path] = { ...paths[path], ...item };
  const schemas = schemasOfDocument(base, builder.components);
  const { openapi: _, info, paths: __, components, ...rest } = base;
  return {
    openapi: "3.1.0",
    info: { ...info, title, version },
    ...rest,
    paths,
    ...((components || Object.keys(schemas).length > 0) && { components: { ...components, schemas } }),
  };
}

/** A schema that stands under its own `$id`, as in Fastify's `getSchemas()`, is in Fastify's dialect and is rewritten. */
function schemasOfDocument(base: OpenApiBase, components: Components): Record<string, object> {
  const kept: Record<string, object> = {};
  for (const [key, schema] of Object.entries(base.components?.schemas ?? {})) {
    if ((schema as JsonSchema).$id === key) components.convert(schema as JsonSchema, "output", () => {});
    else kept[key] = schema;
  }
  return { ...kept, ...components.schemas };
}

/** The `openapi` options. The same keys in `fastify.schema` win, as they do for @fastify/swagger. */
const notesOf = memoize(({ route, mounts }: Listed): Notes => {
  const notes = [...mounts, route].reduce<Notes | undefined>((outer, each) => mergeOpenApi(outer, each.openapi), {});
  const ofFastify = Object.entries(contractOf(route, mounts).fastifySchema).filter(([key]) => NOTE_KEYS.includes(key));
  return { ...notes, ...Object.fromEntries(ofFastify) };
});

class PathsBuilder {
  readonly paths: OpenApiDocument["paths"] = {};
  readonly components: Components;
  /** By path without param names, the first template seen. `/u/{name}` after `/u/{id}` has to be written `/u/{id}`. */
  readonly #spellings = new Map<string, Template>();
  readonly #operationIds: FreshNames;
  /** The `operationId`s that routes declare, until their route is added. No generated id may take one. */
  readonly #reservedIds: Set<string>;
  readonly #securitySchemes: object;

  constructor(listing: readonly Listed[], base: OpenApiBase) {
    this.components = new Components(base.components?.schemas ?? {});
    this.#reservedIds = new Set(listing.flatMap((listed) => notesOf(listed).operationId ?? []));
    this.#operationIds = new FreshNames(this.#reservedIds);
    this.#securitySchemes = base.components?.securitySchemes ?? {};
  }

  add(listed: Listed, warn: Warn): void {
    const { route, mounts } = listed;
    const { target } = route;
    if (target.kind === "routes" && isRoutesPage(target.table)) return;
    if (route.conditions.length + route.rules.length > 0) warn("constraints on the request are left out");
    if (target.kind === "routes") return;
    if (route.ending === "segment") {
      warn("the paths of a mounted app are unknown, and are left out");
      return;
    }
    if (route.isDynamic) warn("the actions behind :controller and :action are not listed one by one");
    if (route.ending === "word") warn("it also takes longer paths, which are left out");

    const named = [route, ...mounts].map((each) => each.record.verbs).filter((verbs) => verbs.length > 0);
    const verbs = (named[0] ?? VERBS_FOR_ALL).filter((verb) => named.every((list) => list.includes(verb)));
    if (named.length === 0) warn(`it takes every verb, and only ${VERBS_FOR_ALL.join(", ")} are listed`);
    for (const verb of verbs) if (!VERBS.includes(verb)) warn(`OpenAPI 3.1 has no verb ${verb}, so it is left out`);

    const notes = notesOf(listed);
    if (notes.hide) return;
    for (const name of notes.security?.flatMap(Object.keys) ?? []) {
      if (!Object.hasOwn(this.#securitySchemes, name))
        warn(`its security names "${name}". Declare that in components.securitySchemes of the base document`);
    }
    for (const template of templatesOf(listed, warn)) {
      for (const verb of verbs) if (VERBS.includes(verb)) this.#addOperation(listed, notes, template, verb, warn);
    }
  }

  #addOperation({ route, mounts }: Listed, notes: Notes, template: Template, verb: string, warn: Warn): void {
    const outline = outlineOfPath(template.path);
    const { path, names } = this.#spellings.get(outline) ?? template;
    if (this.paths[path]?.[verb.toLowerCase()]) {
      warn(`an earlier route has the same verb and path, ${path}, so this one is left out`);
      return;
    }
    if (!this.#spellings.has(outline)) this.#spellings.set(outline, template);
    if (path !== template.path) warn(`its params are renamed to fit ${path}, which OpenAPI takes for the same path`);
    const { captures } = template;
    for (const { type, name } of captures)
      if (type === "glob") warn(`*${name} can span slashes, which a path parameter cannot`);

    const { controller } = route.record;
    const { hide: _, operationId: __, tags = controller ? [controller] : undefined, ...described } = notes;
    const given = { operationId: this.#idFor(route, notes, verb), tags, ...described };
    this.paths[path] ??= {};
    this.paths[path][verb.toLowerCase()] = {
      ...JSON.parse(JSON.stringify(given)),
      ...describeOperation(
        { route, contract: contractOf(route, mounts) },
        verb,
        { captures, names },
        this.components,
        warn,
      ),
    };
  }

  #idFor({ record }: Route, { operationId }: Notes, verb: string): string | undefined {
    if (operationId && this.#reservedIds.delete(operationId)) return operationId;
    const name = record.controller && record.action ? `${record.controller}_${record.action}` : record.name;
    const stem = operationId ?? (name && camelCase(name.replace(/\W/g, "_")));
    return stem ? this.#operationIds.take(stem, stem + verb[0] + verb.slice(1).toLowerCase()) : undefined;
  }
}
