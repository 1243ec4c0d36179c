import { describe, expect, test } from "vitest";
import { parseProgram } from "./parse.js";
import { SourceFile } from "./source.js";

function parse(text) {
  const { program, problems } = parseProgram(new SourceFile("test.zzs", text));
  expect(problems).toEqual([]);
  return program;
}

const expression = (text) => parse(`say ${text};`).body[0].values[0];

/** A tree as nested parentheses. It leaves out spans, and fields that are null, false or empty. */
function show(node) {
  if (Array.isArray(node)) return `[${node.map(show).join(" ")}]`;
  if (typeof node !== "object") return String(node);
  if (node.kind === "Name") return node.name;
  if (node.kind === "NumberLiteral" || node.kind === "StringLiteral") return JSON.stringify(node.value);
  if (node.kind === "ExpressionStatement") return show(node.expression);
  if (node.kind === "Block") return `{${node.body.map(show).join("; ")}}`;
  if (node.kind === "Binary") {
    return `(${show(node.left)} ${node.operator}${node.keepsValue ? "?" : ""} ${show(node.right)})`;
  }
  if (node.kind === "Unary") return `(${node.operator} ${show(node.operand)})`;
  const fields = Object.entries(node)
    .filter(([key, value]) => !["start", "end"].includes(key) && value && value.length !== 0)
    .map(([key, value]) => (value === true ? key : show(value)));
  return `(${fields.join(" ")})`;
}

function expressions(title, rows) {
  test.each(rows)(`${title}: %s`, (text, tree) => expect(show(expression(text))).toBe(tree));
}

expressions("precedence", [
  ["a + b * c ** d", "(a add (b multiply (c power d)))"],
  ["a - b - c", "((a subtract b) subtract c)"],
  ["a ** b ** c", "(a power (b power c))"],
  ["-2 ** 2", "((negate 2) power 2)"],
  ["not a = b", "((not a) numberEqual b)"],
  ["a ⋃ b _ c + d", "(a union (b concatenate (c add d)))"],
  ["a | b ^ c & d << e ... f", "(a bitOr (b bitXor (c bitAnd (d shiftLeft (e range f)))))"],
  ["a and b == c < d | e", "(a and (b equal (c less (d bitOr e))))"],
  ["a or b onlyif c xor d and e", "(a or (b onlyif (c xor (d and e))))"],
  ["a ⊨ b ⊨ c", "(a onlyif (b onlyif c))"],
  ["a or? b ⋀? c", "(a or? (b and? c))"],
  ["a ? b : c ? d : e", "(Conditional a b (Conditional c d e))"],
  ["a ?: b ▷ c |> d", "(Chain (Fallback a b) [c d])"],
  ["c ◁ b <| a", "(Chain a [b c])"],
  ["a := b ×= c", "(Assignment store a (Assignment multiply b c))"],
  ["a @ b := c but weak", "(Assignment store (a pathFirst b) c isWeak)"],
  ["-a[0]++", "(negate (Increment 1 (Index a 0)))"],
]);

expressions("ambiguity", [
  ["a++ / b / c", "(((Increment 1 a) divide b) divide c)"],
  ["⌊a⌋ / 2", "((floor a) divide 2)"],
  ["a ~ /=b[/]\\//gi", "(a match (RegexpLiteral [=b[/]\\/] gi))"],
  ["<< 1 << 2, (8 >> 1), 4 » 1 >>", "(ListLiteral Set [(1 shiftLeft 2) (8 shiftRight 1) (4 shiftRight 1)])"],
  ["<< <<1>>>>", "(ListLiteral Set [(ListLiteral Set [1])])"],
  ["#<<<>>>", "(count (ListLiteral Bag))"],
  ["[,1 ... 2,,(1...2)]", "(ListLiteral Array [(SplicedRange 1 2) (1 range 2)])"],
  ["{{a:{b:1}}}", '(KeyedLiteral PairList [(Entry "a" (KeyedLiteral Dict [(Entry "b" 1)]))])'],
  ["d { if }{(k)}{^^}", '(KeyAccess (KeyAccess (KeyAccess d "if") k) ^^)'],
  ['a _":"_ _b', '((a concatenate ":") concatenate _b)'],
  ["s[:-1][1:]", "(Slice (Slice s (negate 1)) 1)"],
  ["x can bark", '(x can "bark")'],
  ["x can names[0]", "(x can (Index names 0))"],
  ["f(1,,if: 2, (k): 3, ...r,)", '(Call f [1 (Entry "if" 2) (Entry k 3) (Spread r)])'],
  ["a.class.(m)(1)", "(DynamicMethodCall (MethodCall a class) m [1])"],
  ["new C", "(New C)"],
  ["new self{Leaf}(1){slot}", '(KeyAccess (New (KeyAccess self "Leaf") [1]) "slot")'],
  ["new C but T, U (1)", "(New C [T U] [1])"],
  ["x := new C but weak", "(Assignment store x (New C) isWeak)"],
  ["-> ^^", "(FunctionExpression [(Parameter ^^ isOptional)] {^^})"],
  ["s ~= p → m", "(Substitution s p (FunctionExpression [(Parameter m)] {m}))"],
  ["a or say(b)", "(a or (Do {(Output say [b])}))"],
  ["mod(last, from) * length", "((Call mod [last from]) multiply length)"],
  ["length - 1", "(length (negate 1))"],
]);

expressions("literal", [
  ["[010, 1.5E-3, 0xFf, 0b11, 0o17]", "(ListLiteral Array [10 0.0015 255 3 15])"],
  ['"\\x41\\u00e9\\$\\n"', '"Aé$\\n"'],
  ["'é\\xFF'", "(BinaryStringLiteral [195 169 255])"],
  ['"""\r\n=pod\\n"""', '"\\n=pod\\\\n"'],
  [
    '`a${ d{"}"} /* } */ }b${`${c}`}\\${`',
    '(TemplateLiteral [a b ${] [(KeyAccess d "}") (TemplateLiteral [ ] [c])])',
  ],
  ["`a\r\nb`", "(TemplateLiteral [a\nb])"],
  ["/a${b}$/", "(RegexpLiteral [a $] [b])"],
  ["名前 + 𝒳1", "(名前 add 𝒳1)"],
]);

test.each([
  ["say; say (1)*2", "(Output say) (Output say [(1 multiply 2)])"],
  ["return unless a;", "(If [(Branch (not a) {(Return)})])"],
  ["f() for a;", "(For ^^ const a {(Call f)})"],
  ["for (x in a) {} else { b }", "(For x a {} {b})"],
  ["if (a) {} else if (b) {} else {}", "(If [(Branch a {}) (Branch b {})] {})"],
  ["a if (b){c};", '(If [(Branch (KeyAccess b "c") {a})])'],
  ["do { a } if (b) { say c; }", "(Do {a}) (If [(Branch b {(Output say [c])})])"],
  ["try {} catch (T x) {} catch {} [a]", "(Try {} [(Catch T x {}) (Catch e {})]) (ListLiteral Array [a])"],
  [
    "switch (v : eq) { case -1, < 2: a; default: }",
    "(Switch v ^^ [(Case [(^^ eq (negate 1)) (^^ less 2)] {a}) (Case {})])",
  ],
  ['let { a, "k": T b := 1 } := c;', '(Destructuring [(PatternEntry "a" a) (PatternEntry "k" b T 1)] c)'],
  ["let last; last := 1; last;", "(Let last) (Assignment store last 1) (Jump last)"],
  [
    "function f (a := 1 ... PairList o, r) -> T {}",
    "(FunctionDeclaration f [(Parameter a isOptional 1)] r o T {})",
  ],
  [
    "class A extends Bag{ let T x with get, set := v but weak }",
    "(ClassDeclaration A Bag [(Field x T [get set] v isWeak)])",
  ],
  ['class A extends O{"I"} with T;', '(ClassDeclaration A (KeyAccess O "I") [T])'],
  ["class A { static async method new () {} }", "(ClassDeclaration A [(Method new isStatic isAsync {})])"],
  ["from std/if try import a as b unless c;", "(Import (std/if) isOptional [(a b)] (not c))"],
  ['from "node:os" import default as os;', "(Import (node:os isQuoted) [(default os)])"],
  ["a; # it's a comment\n#b", "a (count b)"],
])("statement: %s", (text, tree) => {
  expect(parse(text).body.map(show).join(" ")).toBe(tree);
});

describe("spans", () => {
  const covered = (text, { start, end }) => text.slice(start, end);

  test("a node leaves out its own parentheses, and covers those of its parts", () => {
    const text = "( (a) or? (b + c) ) ;";
    const [statement] = parse(text).body;
    const { expression: or } = statement;
    expect([statement, or, or.left, or.operatorSpan, or.right].map((span) => covered(text, span))).toEqual([
      text,
      "(a) or? (b + c)",
      "a",
      "or?",
      "b + c",
    ]);
  });

  test("comments are kept once each, in order, after a byte-order mark and a shebang", () => {
    const text = "\uFEFF#!/bin/zuzu\r\nf(a /* 1 */, `${ /* 2 */ b }`); // 3\r\n=pod\n=cut here\n# 4";
    const { comments, hasShebang } = parse(text);
    expect(hasShebang).toBe(true);
    expect(comments.map((comment) => covered(text, comment))).toEqual([
      "/* 1 */",
      "/* 2 */",
      "// 3",
      "=pod\n=cut here",
      "# 4",
    ]);
  });
});
