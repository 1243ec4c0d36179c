/** How fast `zuzuc` compiles one long file: cold, as a whole process, with a source map. */
import fs from "node:fs";
import path from "node:path";
import { expectOutput, interleave, runNode, scratch, writeScratch, ZUZU, ZUZUC } from "./measure.js";
import { megabytes, milliseconds, printHeading, printRow, times, unlessFailed } from "./table.js";

const LINES = 10_000;

/** A chapter of ordinary code, without its comments and blank lines. Its top-level names end in `_N`. */
const CHAPTER = fs
  .readFileSync(new URL("chapter.zzs", import.meta.url), "utf8")
  .split("\n")
  .filter((line) => !/^\s*(\/\/|$)/.test(line));

function writeSource(chapters) {
  const text = CHAPTER.join("\n") + "\n";
  const copies = Array.from({ length: chapters }, (_, i) => text.replaceAll(/_N\b/g, `_${i}`));
  return writeScratch(`chapters-${chapters}.zzs`, copies.join(""));
}

function compile(command, source) {
  const out = path.join(scratch, "compiled");
  fs.rmSync(out, { recursive: true, force: true });
  return runNode([command, source, "-o", out]);
}

/** `zuzuc` as it runs under a Node other than the one that built it. */
function withoutBytecode() {
  const copy = path.join(scratch, "commands");
  fs.cpSync(path.dirname(ZUZUC), copy, { recursive: true, filter: (file) => !file.endsWith(".cache") });
  fs.writeFileSync(path.join(copy, "package.json"), '{ "type": "module" }');
  return path.join(copy, path.basename(ZUZUC));
}

export function measureCompileSpeed(settings) {
  printHeading("Compiling", "lines", "zuzuc", "lines/s", "peak", "time");
  const chapters = Math.ceil(LINES / CHAPTER.length);
  const printed = (count) => runNode([ZUZU, writeSource(count)]).stdout;
  // The last is the one that the others' times are set against.
  const rows = [
    { label: "ten times the source", command: ZUZUC, count: chapters * 10 },
    { label: "without the bytecode", command: withoutBytecode(), count: chapters },
    { label: "one file", command: ZUZUC, count: chapters },
  ];
  unlessFailed("compiling", () => {
    expectOutput(printed(chapters), printed(1).repeat(chapters));
    const jobs = rows.map(({ command, count }) => {
      const source = writeSource(count);
      return () => compile(command, source);
    });
    interleave(jobs, settings).forEach(({ time, peak, ratio }, i) => {
      const lines = rows[i].count * CHAPTER.length;
      const rate = Math.round(lines / time);
      printRow(rows[i].label, String(lines), milliseconds(time), String(rate), megabytes(peak), times(ratio));
    });
  });
}
