// The code of a stub, in each of the forms that a controller may have.
import { literal } from "#tools";

/** An action to write. */
export interface Stub {
  /** As the routes have it: `"albums#mark_read"`. */
  readonly target: string;
  /** The method's name: `markRead`. */
  readonly method: string;
}

/** How code names one of turnout's types: `Action`, or `import("turnout").Action`. Unset in JavaScript. */
export type TypeName = string | undefined;

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** `index: (c) => …,` for an object whose own type gives `c` its type. */
export function plainProperty(stub: Stub): string[] {
  return [`${keyOf(stub)}: (c) => ${resultOf(stub)},`];
}

export function typedProperty(stub: Stub, context: TypeName): string[] {
  return [...paramComment(stub, context), `${keyOf(stub)}: (${paramOf(stub, context)}) => ${resultOf(stub)},`];
}

export function classMethod(stub: Stub, context: TypeName, indent: string): string[] {
  const head = `${keyOf(stub)}(${paramOf(stub, context)}) {`;
  return [...paramComment(stub, context), head, `${indent}return ${resultOf(stub)};`, "}"];
}

/** `export const index = …`. With another `local` name, as `new` needs, it is exported under the method's. */
export function namedExport(stub: Stub, action: TypeName, local: string): string[] {
  const type = action ? `: ${action}<${literal(stub.target)}>` : "";
  const declaration = `const ${local}${type} = (c) => ${resultOf(stub)};`;
  const comment = action ? [] : [jsDoc("@type", "Action", stub.target)];
  if (local === stub.method) return [...comment, `export ${declaration}`];
  return [...comment, declaration, `export { ${local} as ${keyOf(stub)} };`];
}

/** `exports.index = …`, in CommonJS. */
export function assignedExport(stub: Stub, holder: string): string[] {
  const member = isIdentifier(stub.method) ? `.${stub.method}` : `[${keyOf(stub)}]`;
  return [jsDoc("@type", "Action", stub.target), `${holder}${member} = (c) => ${resultOf(stub)};`];
}

/** A whole controller file. It is an object, since an object's keys may be reserved words such as `new`. */
export function controllerFile(stubs: readonly Stub[], language: "ts" | "esm" | "commonjs"): string {
  const [name = "", ...otherSpellings] = new Set(stubs.map(({ target }) => target.slice(0, target.indexOf("#"))));
  // Controller<"line_items"> does not know the actions that the routes give to "line-items".
  const isTypedWhole = otherSpellings.length === 0;
  const type = isTypedWhole ? "Controller" : "ActionContext";
  const members = stubs
    .flatMap((stub) => (isTypedWhole ? plainProperty(stub) : typedProperty(stub, language === "ts" ? type : undefined)))
    .map((line) => `  ${line}\n`)
    .join("");
  if (language === "ts") {
    const check = isTypedWhole ? ` satisfies Controller<${literal(name)}>` : "";
    return `import type { ${type} } from "turnout";\n\nexport default {\n${members}}${check};\n`;
  }
  const comment = isTypedWhole ? `${jsDoc("@type", "Controller", name)}\n` : "";
  return `${comment}${language === "esm" ? "export default" : "module.exports ="} {\n${members}};\n`;
}

/** Text, since JSON would have to fit the route's response schemas. */
function resultOf({ target }: Stub): string {
  return `c.text(${literal(`${target} is not implemented`)}, 501)`;
}

function keyOf({ method }: Stub): string {
  return isIdentifier(method) ? method : literal(method);
}

function paramOf({ target }: Stub, context: TypeName): string {
  return context ? `c: ${context}<${literal(target)}>` : "c";
}

function paramComment({ target }: Stub, context: TypeName): string[] {
  return context ? [] : [jsDoc("@param", "ActionContext", target, " c")];
}

function jsDoc(tag: string, type: string, argument: string, rest = ""): string {
  return `/** ${tag} {import("turnout").${type}<${literal(argument).replaceAll("*/", "*\\/")}>}${rest} */`;
}
