// V8 loads and checks an import, an export or a function declaration at every use, since any of them may change.
// A `const` that is neither imported nor exported becomes part of the optimised code. This rewrites a compiled
// module so that its code uses only those. It needs imports that form no cycle, which check-imports.mjs enforces.
import { parseAst } from "rolldown/parseAst";

const HEADER = "// Imports, exports and functions are bound as constants, which V8 can inline without a check.\n";

export function withConstantBindings(code) {
  if (code.startsWith(HEADER)) return code;
  const textOf = ({ start, end }) => code.slice(start, end);
  // Imports and functions go first, as they are hoisted.
  const parts = { imports: [], functions: [], rest: [], exports: [] };
  const variables = new Set();
  const exported = [];

  function addImport(node, comments) {
    const { specifiers, source } = node;
    if (specifiers.length === 0 || specifiers.some(({ type }) => type !== "ImportSpecifier"))
      return void parts.imports.push(comments + textOf(node));
    const list = specifiers.map(({ imported, local }) => `${textOf(imported)} as ${local.name}$imported`);
    parts.imports.push(`${comments}import { ${list.join(", ")} } from ${textOf(source)};`);
    for (const { local } of specifiers) parts.imports.push(`const ${local.name} = ${local.name}$imported;`);
  }

  function addStatement(node, comments) {
    if (node.type === "FunctionDeclaration") {
      const { id, start, end } = node;
      parts.functions.push(`${comments}const ${id.name} = ${code.slice(start, id.start)}${code.slice(id.end, end)};`);
    } else {
      // The bundler writes a class as a `var`.
      const isClass = node.kind === "var" && node.declarations.every(({ init }) => init?.type === "ClassExpression");
      if (!isClass && node.kind !== "const") for (const { id } of node.declarations ?? []) variables.add(id.name);
      const text = isClass ? textOf(node).replace("var", "const") : textOf(node);
      parts.rest.push(comments + (node.type === "ClassDeclaration" ? `const ${node.id.name} = ${text};` : text));
    }
  }

  let position = 0;
  for (const node of parseAst(code).body) {
    const comments = code.slice(position, node.start).trimStart();
    position = node.end;
    if (node.type === "ImportDeclaration") {
      addImport(node, comments);
    } else if (node.type !== "ExportNamedDeclaration" || node.source) {
      addStatement(node, comments);
    } else if (node.declaration) {
      addStatement(node.declaration, comments);
      for (const { id } of node.declaration.declarations ?? [node.declaration]) exported.push([id.name, id.name]);
    } else {
      for (const each of node.specifiers) exported.push([each.local.name, textOf(each.exported)]);
    }
  }
  for (const [index, [local, name]] of exported.entries()) {
    if (local === undefined || variables.has(local))
      throw new Error(
        `The export ${name ?? "of a pattern"} cannot be bound as a constant. Declare it as a const of its own.`,
      );
    parts.exports.push(`const ${local}$exported${index} = ${local}; export { ${local}$exported${index} as ${name} };`);
  }
  return `${HEADER}${Object.values(parts).flat().join("\n")}\n`;
}
