import type { CapturePart, RouteSet, Variant } from "#core";
import { camelCase, describeRoute, FORMAT_GROUP, formatSource, isDynamic, tidySlashes, variantsOf } from "#core";
import type { Listed } from "../listing.js";
import { expectTable, isRoutesPage, listRoutes, partsOf } from "../listing.js";
import type { Warn } from "./components.js";
import { Components } from "./components.js";
import type { Operation } from "./operation.js";
import { describeOperation } from "./operation.js";

/** The second argument of `openapi`. */
export interface OpenApiOptions {
  readonly title?: string;
  readonly version?: string;
  /** Hears of each thing in the routes that OpenAPI cannot express. */
  readonly onWarning?: (message: string) => void;
}

/** An OpenAPI 3.1 document. */
export type OpenApiDocument = {
  openapi: "3.1.0";
  info: { title: string; version: string };
  paths: Record<string, Record<string, object>>;
  components?: { schemas: Record<string, object> };
};

const VERBS = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];
const VERBS_FOR_ALL = ["GET", "POST", "PUT", "PATCH", "DELETE"];
const MAX_PATHS_PER_ROUTE = 16;

/** Describes the routes from their patterns, constraints and schemas. */
export function openapi(routes: RouteSet, options: OpenApiOptions = {}): OpenApiDocument {
  const { title = "API", version = "1.0.0", onWarning } = options;
  const builder = new PathsBuilder();
  for (const listed of listRoutes(expectTable("openapi", routes))) {
    const { record } = listed.route;
    const problems = new Set<string>();
    builder.add(listed, (problem) => problems.add(problem));
    for (const problem of problems)
      onWarning?.(
        `${describeRoute({ ...record, pattern: listed.pattern })}: ${problem} (${formatSource(record.source)})`,
      );
  }
  const schemas = { ...builder.components.schemas };
  return {
    openapi: "3.1.0",
    info: { title, version },
    paths: builder.paths,
    ...(Object.keys(schemas).length > 0 && { components: { schemas } }),
  };
}

class PathsBuilder {
  readonly paths: OpenApiDocument["paths"] = {};
  readonly components = new Components();
  /** OpenAPI takes `/u/{id}` and `/u/{name}` for one path, so the first spelling of each outline stands. */
  readonly #spellings = new Map<string, { path: string; names: string[] }>();
  readonly #operationIds = new Set<string>();

  add(listed: Listed, warn: Warn): void {
    const { route, mounts } = listed;
    const { target, record } = route;
    if (target.kind === "routes" && isRoutesPage(target.table)) return;
    if (route.conditions.length + route.rules.length > 0) warn("constraints on the request are left out");
    if (target.kind === "routes") return;
    if (route.ending === "segment") {
      warn("the paths of a mounted app are unknown, and are left out");
      return;
    }
    if (isDynamic(route)) warn("the actions behind :controller and :action are not listed one by one");
    if (route.ending === "word") warn("it also takes longer paths, which are left out");

    const named = [route, ...mounts].map((each) => each.record.verbs).filter((verbs) => verbs.length > 0);
    const verbs = (named[0] ?? VERBS_FOR_ALL).filter((verb) => named.every((list) => list.includes(verb)));
    if (named.length === 0) warn(`it takes every verb, and only ${VERBS_FOR_ALL.join(", ")} are listed`);
    for (const verb of verbs) if (!VERBS.includes(verb)) warn(`OpenAPI 3.1 has no verb ${verb}, so it is left out`);

    const variants = variantsOf(
      partsOf(listed).filter((part) => part !== FORMAT_GROUP),
      MAX_PATHS_PER_ROUTE,
    ).reverse();
    if (variants.some(({ cut }) => cut))
      warn(`its optional groups give more than ${MAX_PATHS_PER_ROUTE} paths, and some are left out`);
    const id = record.controller && record.action ? `${record.controller}_${record.action}` : record.name;
    for (const variant of variants.filter(({ cut, parts }) => !cut && parts.length > 0)) {
      for (const verb of verbs) if (VERBS.includes(verb)) this.#addOperation(listed, variant, verb, id, warn);
    }
  }

  #addOperation(listed: Listed, { parts }: Variant, verb: string, id: string | null, warn: Warn): void {
    const captures: CapturePart[] = [];
    const names: string[] = [];
    const pieces = parts.map((part) => {
      if (part.type === "text") return part.text;
      const name = names.includes(part.name) ? `${part.name}${names.length + 1}` : part.name;
      captures.push(part);
      names.push(name);
      return `{${name}}`;
    });
    const spelt = tidySlashes(`/${pieces.join("")}`);
    const outline = spelt.replace(/\{\w+\}/g, "{}");
    const first = this.#spellings.get(outline) ?? { path: spelt, names };
    this.#spellings.set(outline, first);

    const item = this.paths[first.path] ?? {};
    this.paths[first.path] = item;
    if (item[verb.toLowerCase()]) {
      warn(`an earlier route has the same verb and path, ${first.path}, so this one is left out`);
      return;
    }
    if (first.path !== spelt)
      warn(`its params are renamed to fit ${first.path}, which OpenAPI takes for the same path`);
    const operation: Operation = {
      ...(id && { operationId: this.#uniqueId(id, verb) }),
      ...describeOperation(listed, captures, this.components, warn),
    };
    for (const [index, name] of first.names.entries()) Object.assign(operation.parameters?.[index] ?? {}, { name });
    item[verb.toLowerCase()] = operation;
  }

  #uniqueId(id: string, verb: string): string {
    const stem = camelCase(id.replace(/\W/g, "_"));
    let unique = this.#operationIds.has(stem) ? camelCase(`${stem}_${verb.toLowerCase()}`) : stem;
    for (let count = 2; this.#operationIds.has(unique); count++) unique = `${stem}${count}`;
    this.#operationIds.add(unique);
    return unique;
  }
}
