// Checks that any text gives diagnostics or valid JavaScript, and that any path gives a result or an Exception.
// Usage, after a build: node --experimental-vm-modules scripts/fuzz.js [RUNS] [SEED]
import { readdirSync, readFileSync } from "node:fs";
import vm from "node:vm";
import fc from "fast-check";
import { compile, parse } from "../dist/index.js";
import { Exception } from "../dist/runtime/core.js";
import { SimplePath } from "../dist/runtime/std/path/simple.js";
import { ZPath } from "../dist/runtime/std/path/z.js";
import { ZZPath } from "../dist/runtime/std/path/zz.js";

const [numRuns = 200, seed = 1] = process.argv.slice(2).map(Number);

const CASES = new URL("../fixtures/cases/", import.meta.url);
const programs = readdirSync(CASES, { recursive: true })
  .filter((name) => /\.zz[sm]$/.test(name))
  .sort()
  .map((name) => readFileSync(new URL(name, CASES), "utf8"));

/** Forms that are hard to lower. `§` stands for what they are put around. */
const EXPRESSION_FORMS = [
  ...[
    "do { let q := §; q }",
    "try { § } catch { 1 }",
    "( let q := § )",
    "do { return §; }",
    "do { next; § }",
  ],
  ...[
    "( § ▷ ^^ )",
    "( -> § )",
    "await { § }",
    "spawn { § }",
    "( § or? § )",
    "( § ? § : § )",
    "( § ?: § ?: 1 )",
  ],
  ...[
    "`${ § }`",
    "[ §, § ][0]++",
    "\\( § ){k}",
    '( § @ "/a[b > 1]" )',
    "( ( § ){k} _= § )",
    "( § ).map( § )",
  ],
  ...["( § )( ...§, k: § )", "new Exception( message: § )", "( fn q := § -> q )", "( let q := § but weak )"],
];
const STATEMENT_FORMS = [
  ...[
    "{ § }",
    "if ( DEBUG ) { § } else { § }",
    "while ( let w := DEBUG ) { § }",
    "for ( [] ) { § } else { § }",
  ],
  ...["switch ( 1 ) { case 1: § continue; default: § }", "try { § } catch { § }", "let z := do { § };"],
  ...["function z () { § }", "async function z () { § }", "class Z { let y := do { § }; method m () { § } }"],
];
const STATEMENT =
  /^(ExpressionStatement|If|While|For|Switch|Return|Jump|Throw|Output|Import|\w+Declaration)$/;
const EXPRESSION =
  /Literal$|Call$|^(Name|Unary|Binary|Conditional|Index|KeyAccess|New|FunctionExpression|Do)$/;

function nodesOf(text, kinds) {
  const nodes = [parse(text).program];
  for (const node of nodes)
    nodes.push(
      ...Object.values(node)
        .flat()
        .filter((part) => part?.start !== undefined),
    );
  return nodes.filter(({ kind = "" }) => kinds.test(kind));
}

const pick = (items, number) => items[number % items.length];

/** Most cuts only break the syntax, so the other edits work on whole nodes, which gets them to the later passes. */
function mutate(text, { way, here, there }) {
  const splice = ({ start, end }, insertion) => text.slice(0, start) + insertion + text.slice(end);
  if (way === "cut") {
    const [start, from] = [here, there].map((number) => number % (text.length + 1));
    return splice({ start, end: start + (there % 8) }, text.slice(from, from + (here % 8)));
  }
  const isStatement = way.endsWith("statement");
  const nodes = nodesOf(text, isStatement ? STATEMENT : EXPRESSION);
  if (nodes.length === 0) return text;
  const textOf = ({ start, end }) => text.slice(start, end);
  const target = pick(nodes, here);
  if (way.startsWith("swap")) return splice(target, textOf(pick(nodes, there)));
  const form = pick(isStatement ? STATEMENT_FORMS : EXPRESSION_FORMS, there);
  return splice(
    target,
    form.replaceAll("§", () => textOf(target)),
  );
}

const ways = ["cut", "swap expression", "swap statement", "wrap expression", "wrap statement"];
const mutation = fc.record({ way: fc.constantFrom(...ways), here: fc.nat(), there: fc.nat() });
const mutants = fc
  .tuple(fc.nat(), fc.array(fc.noBias(mutation), { minLength: 1, maxLength: 3 }))
  .map(([number, mutations]) => mutations.reduce(mutate, pick(programs, number)));

let compiledCount = 0;

function checkSource(source, filename) {
  const { code, diagnostics } = compile(source, { filename });
  if (code === null) return diagnostics.some(({ severity, place }) => severity === "error" && place.line > 0);
  compiledCount++;
  // It throws for code that is not valid, and runs nothing.
  return new vm.SourceTextModule(code).status === "unlinked";
}

const PATH_PIECES =
  String.raw`/ a b 0 #1 * ** . .. ..* @a @* [ ] ( ) , " ' \ ! - == > && ?: count( key() union( $`
    .split(" ")
    .concat(
      " ",
      " + ",
      " and ",
      " ? ",
      " : ",
      " ~ ",
      " _ ",
      "[*]",
      "[-1]",
      "substr(",
      "replace(",
      "join(",
      '"("',
    );
const paths = fc.array(fc.constantFrom(...PATH_PIECES), { maxLength: 10 }).map((pieces) => pieces.join(""));

function checkPath(path) {
  for (const Dialect of [ZZPath, ZPath, SimplePath]) {
    try {
      new Dialect({ path }).query({ a: [1, { b: "x" }, null], b: { a: true } });
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
    }
  }
  return checkSource(`let d := {}; say d @ ${JSON.stringify(path)}, d @@ ${JSON.stringify(path)};`, "a.zzs");
}

const filenames = fc.constantFrom("a.zzs", "a.zzm");
const options = { numRuns, seed };
fc.assert(
  fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: "binary" }), fc.string()), filenames, checkSource),
  options,
);
fc.assert(fc.property(paths, checkPath), options);
compiledCount = 0;
fc.assert(fc.property(fc.noBias(mutants), filenames, checkSource), options);
console.log(`${compiledCount} of ${numRuns} mutants compiled`);
