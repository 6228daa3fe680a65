// Adds stubs to a controller file that exists. It only ever inserts text.
import { insert, type Source } from "./source.js";
import {
  assignedExport,
  classMethod,
  isIdentifier,
  namedExport,
  plainProperty,
  type Stub,
  type TypeName,
  typedProperty,
} from "./text.js";

const DEFAULT_EXPORT = /^(?:export\s+default\s+|export\s*=\s*|module\.exports\s*=\s*)/gm;
/** The start of a class or an object that is declared as `name`. */
function declarationOf(name: string): RegExp {
  const word = name.replace(/\W/g, "\\$&");
  return new RegExp(`^(?:export\\s+)?(?:(?=class\\s+${word}[\\s<{])|const\\s+${word}\\s*(:[^=]+)?=\\s*)`, "gm");
}
/** What must stay ahead of an import: a byte order mark, a shebang, compiler comments and directives. */
const PROLOGUE = /^\uFEFF?(?:(?:#!|\/\/\/|\/\/ *@ts-(?:no)?check|\/\*+ *@jsx|["']use ).*\r?\n)*/;
/** Names that parse as a variable, but that TypeScript or CommonJS keep for themselves. */
const TAKEN_NAMES = ["require", "exports", "module", "undefined", "globalThis"];

/**
 * The file's text with the stubs in it, or `undefined` where there is no safe place for them. `exportName` names the
 * export that is the controller, unless that is the default export or the module itself.
 */
export function addStubs(
  source: Source,
  exports: object,
  exportName: string | undefined,
  stubs: readonly Stub[],
): string | undefined {
  if (exportName !== undefined) return addMembers(source, source.find(declarationOf(exportName)), stubs);
  const exported = source.find(DEFAULT_EXPORT);
  if (exported) {
    const start = exported.index + exported[0].length;
    const name = /^(?!class\b)([\w$]+)[ \t]*(?:;|\r?\n|$)/.exec(source.text.slice(start))?.[1];
    return addMembers(source, name ? source.find(declarationOf(name)) : exported, stubs);
  }
  const assigned = source.isTypeScript ? undefined : source.find(/^(?:module\.)?exports(?=\.[\w$]+\s*=)/gm);
  if (assigned) {
    return append(
      source,
      stubs.map((stub) => assignedExport(stub, assigned[0])),
    );
  }
  return "default" in exports && !isEmpty(source) ? undefined : addExports(source, stubs);
}

/** A file with no exports loads as CommonJS outside an ES package, and so has a default export. */
function isEmpty(source: Source): boolean {
  return !source.mentions("export") && !source.mentions("exports");
}

function addExports(source: Source, stubs: readonly Stub[]): string | undefined {
  // `import()` would take a module that exports `then` for a promise.
  if (stubs.some(({ method }) => method === "then")) return undefined;
  const { name, addImport } = importType(source, "Action");
  const locals = new Set<string>();
  const isFree = (local: string): boolean =>
    isIdentifier(local) &&
    !TAKEN_NAMES.includes(local) &&
    !locals.has(local) &&
    !source.find(new RegExp(`(?<![\\w$]|[^.]\\.)${local.replaceAll("$", "\\$")}(?![\\w$])`, "g")) &&
    source.parses(`export const ${local} = 0;`);
  const blocks = stubs.map((stub) => {
    let local = isFree(stub.method) ? stub.method : `${stub.method.replace(/^\d+|[^\w$]/g, "")}Action`;
    while (!isFree(local)) local += "_";
    locals.add(local);
    return namedExport(stub, name, local);
  });
  return addImport(append(source, blocks));
}

function append(source: Source, blocks: readonly string[][]): string | undefined {
  const { text } = source;
  const lines = [...(/(?:^|\n)$/.test(text) ? [] : [""]), ...blocks.flatMap((block) => ["", ...block]), ""];
  return firstThatParses(source, [text + lines.join(newlineOf(text))]);
}

/** Adds to the class or the object literal that follows `head`. */
function addMembers(source: Source, head: RegExpExecArray | undefined, stubs: readonly Stub[]): string | undefined {
  if (!head) return undefined;
  const { text } = source;
  const start = head.index + head[0].length;
  const isClass = /^class\b/.test(text.slice(start));
  const braces = isClass || text[start] === "{" ? source.bracesAt(start) : undefined;
  if (!braces) return undefined;
  const { open, close } = braces;
  if (stubs.some(({ method }) => source.declaresMember(start, close, method))) return undefined;

  // Another type than Controller may not allow more keys, and after any other code the literal is not the controller.
  const after = /^[ \t]*(?:as const\b)?[ \t]*(?:satisfies\s+([^;\n]+))?[ \t]*(?:;|\/\/|\r?\n(?!\s*[.([])|$)/.exec(
    text.slice(close + 1),
  );
  const declaredType = head[1]?.slice(1).trim() ?? after?.[1];
  if (!isClass && (!after || (declaredType !== undefined && !/^Controller</.test(declaredType)))) return undefined;

  const hasTypeComment = /Controller<.*>\}\s*\*\/\s*$/.test(text.slice(0, head.index));
  const isTyped = !isClass && (declaredType !== undefined || hasTypeComment);
  const { name, addImport } = importType(source, "ActionContext");
  const indent = /\n([ \t]+)\S/.exec(text.slice(open, close))?.[1] ?? "  ";
  const members = stubs.flatMap((stub) => {
    if (isClass) return ["", ...classMethod(stub, name, indent)];
    return isTyped ? plainProperty(stub) : typedProperty(stub, name);
  });
  const newline = newlineOf(text);
  const block = members.map((line) => newline + (line && indent + line)).join("");
  const end = text.slice(0, close).trimEnd().length;
  // Where the last property has no comma, the stubs go first, so that its line stays as it is.
  const added = firstThatParses(
    source,
    [end, open + 1].map((at) => insert(text, at, /^[ \t]*\r?\n/.test(text.slice(at)) ? block : block + newline)),
  );
  return isTyped ? added : addImport(added);
}

interface TypeImport {
  readonly name: TypeName;
  addImport(text: string | undefined): string | undefined;
}

function importType(source: Source, type: string): TypeImport {
  const unchanged = (name: TypeName): TypeImport => ({ name, addImport: (text) => text });
  if (!source.isTypeScript) return unchanged(undefined);
  const imported = new RegExp(`^import\\s[^;"']*[{,]\\s*(?:type\\s+)?${type}\\s*[,}][^;"']*["']turnout["']`, "gm");
  if (source.find(imported)) return unchanged(type);
  if (source.mentions(type)) return unchanged(`import("turnout").${type}`);
  const at = PROLOGUE.exec(source.text)?.[0].length ?? 0;
  const gap = /^(?:import\b|\r?\n|$)/.test(source.text.slice(at)) ? 1 : 2;
  const line = `import type { ${type} } from "turnout";${newlineOf(source.text).repeat(gap)}`;
  return { name: type, addImport: (text) => text && insert(text, at, line) };
}

function firstThatParses(source: Source, candidates: readonly string[]): string | undefined {
  return candidates.find((text) => source.parses(text));
}

function newlineOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}
