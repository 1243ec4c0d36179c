/** How fast `zuzuc` compiles one long file: cold, as a whole process, with a source map. */
import fs from "node:fs";
import path from "node:path";
import { expectOutput, interleave, runNode, scratch, writeScratch, ZUZU, ZUZUC } from "./measure.js";
import { megabytes, milliseconds, printHeading, printMeasured, times } from "./table.js";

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

function compile(source) {
  const out = path.join(scratch, "compiled");
  fs.rmSync(out, { recursive: true, force: true });
  return runNode([ZUZUC, source, "-o", out]);
}

export function measureCompileSpeed(settings) {
  printHeading("Compiling", "lines", "zuzuc", "lines/s", "peak", "growth");
  const chapters = Math.ceil(LINES / CHAPTER.length);
  let baseline;
  for (const count of [chapters, chapters * 10]) {
    printMeasured(count === chapters ? "one file" : "ten times the source", () => {
      const source = writeSource(count);
      if (count === chapters) {
        expectOutput(runNode([ZUZU, source]).stdout, runNode([ZUZU, writeSource(1)]).stdout.repeat(count));
      }
      const [{ time, peak }] = interleave([() => compile(source)], settings);
      const lines = count * CHAPTER.length;
      const growth = baseline === undefined ? "" : times(time / baseline);
      baseline ??= time;
      return [String(lines), milliseconds(time), String(Math.round(lines / time)), megabytes(peak), growth];
    });
  }
}
