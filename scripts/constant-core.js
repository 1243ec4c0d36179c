import MagicString from "magic-string";
import { parseAst } from "rollup/parseAst";

/**
 * V8 takes a top-level `var`, a top-level function and an export for variables, and checks them at each use.
 * esbuild writes nothing else. So whatever the bundled core never assigns to becomes a `const`, and if the core
 * itself uses it, a copy is exported. A bundler can still drop what is unused.
 */
export function withConstantBindings(bundle) {
  const program = parseAst(bundle);
  const { assigned, mentions } = namesIn(program);
  const edited = new MagicString(bundle);
  const constants = new Set();
  for (const statement of program.body) {
    const { type, start, end } = statement;
    if (type === "FunctionDeclaration") {
      constants.add(statement.id.name);
      edited.remove(statement.id.start, statement.id.end);
      edited.prependRight(start, `const ${statement.id.name} = `).appendLeft(end, ";\n");
      // A function declaration is hoisted, and a constant is not.
      edited.move(start, end, 0);
    } else if (type === "VariableDeclaration") {
      const [{ id, init }, ...others] = statement.declarations;
      if (id.type !== "Identifier" || !init || others.length > 0 || assigned.has(id.name)) continue;
      constants.add(id.name);
      edited.update(start, start + statement.kind.length, "const");
    } else if (type === "ExportNamedDeclaration") {
      for (const { local, exported } of statement.specifiers) {
        if (!constants.has(local.name) || mentions.get(local.name) === 1) continue;
        edited.appendLeft(start, `const ${exported.name}$export = ${local.name};\n`);
        edited.update(local.start, exported.end, `${exported.name}$export as ${exported.name}`);
      }
    }
  }
  return edited.toString().replace(/\n{3,}/g, "\n\n");
}

/** In whatever scope: the names in the target of an assignment, and how often each name stands outside `export`. */
function namesIn(program) {
  const assigned = new Set();
  const mentions = new Map();
  const visit = (node, isTarget) => {
    if (node.type === "ExportSpecifier") return;
    if (node.type === "Identifier") mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
    if (isTarget && node.type === "Identifier") assigned.add(node.name);
    const target =
      node.type === "UpdateExpression"
        ? node.argument
        : /^(Assignment|ForIn|ForOf)/.test(node.type) && node.left;
    for (const child of Object.values(node).flat()) {
      if (child?.type) visit(child, child === target || (isTarget && node.type !== "MemberExpression"));
    }
  };
  visit(program, false);
  return { assigned, mentions };
}
