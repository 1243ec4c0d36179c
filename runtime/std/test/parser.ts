/** Sums up the output of tests that report in TAP. */
import { asText, define, type Dict } from "../../core.js";

type Bucket = "passed" | "failed" | "todo" | "skipped";

interface Assertion {
  readonly ok: boolean;
  readonly number: number | null;
  readonly description: string;
  readonly bucket: Bucket;
  readonly top_level: boolean;
  readonly raw: string;
}

/** A subtest's lines are indented by four spaces for each level. */
function readAssertion(line: string): Assertion[] {
  const parts = /^((?: {4})*)((not )?ok\b\s*(\d+\b)?\s*(?:-(?:\s|$))?(.*))$/s.exec(line);
  if (!parts) return [];
  const [, indent, raw = "", negation, number, rest = ""] = parts;
  const directive = /(?<!\\)#\s*(todo|skip)(?:ped)?\b/i.exec(rest)?.[1]?.toLowerCase();
  const outcome = negation ? "failed" : "passed";
  return [
    {
      ok: !negation,
      number: number === undefined ? null : Number(number),
      description: rest
        .replace(/(^|\s)#.*/s, "")
        .replaceAll("\\#", "#")
        .trim(),
      bucket: directive === undefined ? outcome : directive === "todo" ? "todo" : "skipped",
      top_level: indent === "",
      raw,
    },
  ];
}

function count(assertions: readonly Assertion[]): Dict {
  const counts = { passed: 0, failed: 0, todo: 0, skipped: 0, total: assertions.length };
  for (const { bucket } of assertions) counts[bucket]++;
  return counts;
}

function summarise(untrimmed: readonly string[]): Dict {
  const lines = untrimmed.map((line) => line.replace(/^\ufeff|\r?\n$|\r$/g, ""));
  const tests = lines.flatMap(readAssertion);
  const plans = lines.flatMap((line) => /^\d+\.\.(\d+)\b/.exec(line)?.[1] ?? []);
  return {
    top_level: count(tests.filter((test) => test.top_level)),
    assertions: count(tests),
    planned: plans.map(Number).at(-1) ?? null,
    tests,
  };
}

export const parse = define("parse", ["String"], (tap) => summarise(tap.split("\n")));

export const parse_lines = define("parse_lines", ["Array"], (lines) => summarise(lines.map(asText)));
