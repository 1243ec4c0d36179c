import { describe, expect, test } from "vitest";
import { compile } from "../index.js";
import * as nameMessages from "./name-messages.js";
import { renderDiagnostic } from "./render.js";
import * as warningMessages from "./warning-messages.js";

const host = { searchPath: ["lib"], readFile: () => undefined };
const diagnosticsOf = (text) => compile(text, { filename: "example.zzs", host }).diagnostics;

/** Programs that provoke each message, under the name of the function that builds it. */
const EXAMPLES = {
  nameUndeclared: [
    "let total := 1;\nsay totl;",
    "say zebra;",
    "class A { method a () { b(); } method b () {} }",
    "while ( true ) { break; }",
    "say len([]);",
    "say new Time();",
    'console.log("a");',
  ],
  nameUsedEarly: ["f();\nfunction f () {}", "say a;\nlet a := 1;"],
  nameRedeclared: ["let a := 1;\nlet a := 2;"],
  wordMisplaced: ["say self;", "say ^^;", "next;", "class A { let a := do { return 1; }; }", "super();"],
  awaitOutsideAsync: ["function f ( task ) { await { task }; }"],
  constantAssigned: ["const limit := 10;\n\nlimit := 20;", "__global__ := {};"],
  parameterAssigned: ["function f ( a ) {\n\ta += 1;\n}"],
  definitionAssigned: ["function f () {}\nf := 1;"],
  moduleMissing: ["from shop/cart import Cart;", "from std/strng import join;"],
  moduleUnshipped: ["from std/worker import Worker;"],
  importMissing: ["from std/string import jion;"],
  foreignImportUnlisted: ['from "node:os" import *;'],

  comparisonUnused: ["let x := 0;\nx = 1;"],
  textAdded: ['let name := "Zia";\nsay "Hello, " + name;', "let s := 0;\ns += `${s} items`;"],
  textCompared: ['say "apple" < "pear";'],
  operandNotNumber: ["const items := [ 1 ];\nsay items > 0;", 'say "-" * 20;'],
  collectionJoined: ['say "items: " _ [ 1 ];'],
  argumentsMiscounted: ["function f ( a, b? ) {}\nf();", "const f := fn a -> a;\nf( 1, 2 );"],
  argumentNamed: ["function f ( a ) {}\nf( a: 1 );"],
  classCalled: ["class Pet {}\nlet pet := Pet();"],
  valueCalled: ["const n := 1;\nn();"],
  methodMissing: [
    'say "text".length();',
    "class Pet { method speak () {} }\n( new Pet() ).speek();",
    "class Pet { let name; }\nconst pet := new Pet();\nsay pet.name;",
  ],
  fieldMissing: ['class Pet { let name; }\nnew Pet( nmae: "Zia" );'],
  typeMismatched: ['let Number n := "1";', "let String s;\ns := [];"],
  nameUnknown: ["from std/math import *;\nlet total := 1;\nsay totl;"],
};

test("every message has an example", () => {
  const builders = Object.keys({ ...nameMessages, ...warningMessages });
  expect(Object.keys(EXAMPLES).sort()).toEqual(builders.sort());
});

test.each(Object.entries(EXAMPLES))("%s", (_, programs) => {
  const rendered = programs.map((text) => {
    const diagnostics = diagnosticsOf(text);
    expect(diagnostics).toHaveLength(1);
    return renderDiagnostic(diagnostics[0]);
  });
  expect(rendered.join("\n\n")).toMatchSnapshot();
});

describe("a comparison is reported", () => {
  test.each([
    "x = x or 1;",
    "x = x > 1 ? 1 : 2;",
    "x = x ?: 1;",
    "x{key} = 1;",
    "if ( x ) { x = 1; }",
    "try { x = 1; } catch {}",
    "function f () { x = 1; return; }",
    "function f () { for ( x ) { x = 1; } }",
    "{ function reset () { x = 0; } reset(); }",
  ])("in %s", (text) => {
    expect(diagnosticsOf(`let x; ${text}`).map(({ name }) => name)).toEqual(["comparison-unused"]);
  });
});

test.each([
  "let x; function is_zero () { x = 0; } say is_zero();",
  "function f ( a ) { if ( a ) { a = 1; } else { a = 2; } } f(1);",
  "let x; say do { x = 1; }, try { x = 1; } catch { x = 2; };",
  "let x; x = 1 and x.go();",
  "say [ 1 ].grep( fn n -> n = 1 );",
  'say "1" + " 0x1F " + "1e3" + `${1}.5`;',
  'let s := "none"; s := 1; say s + 1;',
  'function f ( a ) { return a instanceof Number ? a + 1 : 0; } f("words");',
  "function f () {} try { f(1); } catch {}",
  "function f () {} function dies ( code ) {} dies( function () { f(1); } );",
  "function f () {} let attempts := [ -> f(1) ];",
  "function f ( a, b ) {} f( ...[ 1, 2 ] );",
  "class A { method __call__ ( name, args, options ) {} } ( new A() ).anything();",
  "class A extends Array {} ( new A() ).push(1);",
  "class A {} trait T { method m () {} } ( new A with T () ).m();",
  'say ( new Exception( message: "a" ) ).message;',
  "let Number n := null; let Int i := 1; let Collection c := []; let Any a := 1;",
])("%s is left in peace", (text) => {
  expect(diagnosticsOf(text)).toEqual([]);
});
