// Text has no way to write null, [] or {}, nor to tell true from "true". This finds, field by field, a spelling that the route's schema reads back.
import { type Contract, isSchema } from "#core";
import {
  alternativesOf,
  type Endpoint,
  innerOutlines,
  mayHold,
  type Outline,
  outlineOf,
  takesEmptyText,
} from "#core/tooling";

/** A recursive schema gives new fields without end. */
const MAX_DEPTH = 4;

/** `path` is the field's name with no indexes, such as `rows[][sku]`. */
interface Field {
  readonly path: string;
  readonly outline: Outline;
}

export function emptyValueFields({ request, fastifyRequest }: Contract): Omit<Endpoint, "plan" | "successes"> {
  const query = isSchema(request.query) ? fieldsUnder(outlineOf(request.query), (outline) => !isList(outline)) : [];
  const body = isSchema(request.body)
    ? fieldsUnder(outlineOf(request.body), (outline) => mayHold(outline, ["file"]))
    : [];
  const nulls = query.filter(({ outline }) => readsBlankAsNull(outline)).map(({ path }) => path);
  const lists = query.filter(({ outline }) => dropsBlankItem(outline)).map(({ path }) => `${path}[]`);
  // A schema that may take a file would get a part of JSON as that file.
  const takesFile = body.filter(({ outline }) => mayBeFile(outline) || itemsOf(outline).some(mayBeFile));
  const fileLists = takesFile.filter(({ outline }) => dropsBlankItem(outline));
  const json = body.filter(({ path }) => takesFile.every((field) => field.path !== path));
  return {
    blankFields: setOf([...nulls, ...lists]),
    blankParts: setOf(fileLists.map(({ path }) => path)),
    jsonParts: setOf(json.map(({ path }) => path)),
    exactParts: setOf(json.filter(({ outline }) => isAmbiguous(outline)).map(({ path }) => path)),
    repeatsKeys: (fastifyRequest.query !== undefined && request.query === undefined) || undefined,
  };
}

/** The fields and list items at any depth, within those containers that `isEntered` accepts. */
function fieldsUnder(container: Outline, isEntered: (outline: Outline) => boolean, parent = "", depth = 1): Field[] {
  if (depth > MAX_DEPTH || !isEntered(container)) return [];
  const named = alternativesOf(container).flatMap((each) => (each.kind === "object" ? each.inner().fields : []));
  return [...named, ...itemsOf(container).map((outline) => ({ name: "", outline }))].flatMap(({ name, outline }) => {
    const path = depth > 1 ? `${parent}[${name}]` : name;
    return [{ path, outline }, ...fieldsUnder(outline, isEntered, path, depth + 1)];
  });
}

function itemsOf(outline: Outline): Outline[] {
  return alternativesOf(outline).flatMap((each) => (each.kind === "list" ? each.inner().rest : []));
}

function isList(outline: Outline): boolean {
  return itemsOf(outline).length > 0;
}

function readsBlankAsNull(outline: Outline): boolean {
  return outline.kind === "nullable" && !takesEmptyText(outline);
}

/** Any other list would get `[""]` or `[null]` in place of `[]`. */
function dropsBlankItem(outline: Outline): boolean {
  const keepsBlank = (item: Outline): boolean => item.kind === "nullable" || item.kind === "optional";
  return isList(outline) && !takesEmptyText(outline) && !itemsOf(outline).some(keepsBlank);
}

/** Whether the schema takes a value both as text and as another type, at any depth. */
function isAmbiguous(outline: Outline, depth = 1): boolean {
  const alternatives = alternativesOf(outline);
  const kinds = new Set(
    alternatives.flatMap((each) => (each.kind === "literal" ? each.values.map((value) => typeof value) : [each.kind])),
  );
  if (kinds.has("any") || (kinds.has("string") && (kinds.has("number") || kinds.has("boolean")))) return true;
  const containers = alternatives.filter(({ kind }) => kind === "object" || kind === "list");
  return depth < MAX_DEPTH && containers.flatMap(innerOutlines).some((inner) => isAmbiguous(inner, depth + 1));
}

function mayBeFile(outline: Outline): boolean {
  return alternativesOf(outline).some(({ kind }) => kind === "file" || kind === "any");
}

function setOf(paths: readonly string[]): string[] | undefined {
  return paths.length > 0 ? [...new Set(paths)] : undefined;
}
