/**
 * `node scripts/bench/line-streaming.js [RUNS]`. Reading a file by line or by row should take no more memory at
 * 1 GB than at 100 MB. It writes both files to the temporary folder. The figures are for whole processes.
 */
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { expectOutput, interleave, runNode, writeScratch, ZUZU } from "./measure.js";
import { megabytes, milliseconds, printHeading, printMeasured, times } from "./table.js";

const SCRIPT = fileURLToPath(new URL("line-streaming.zzs", import.meta.url));
const READERS = ["each_line", "next_line", "CSV rows"];
const LINES_IN_BLOCK = 10_000;

const rowOf = (n) =>
  `${n},2026-05-08T12:00:00Z,"Müller, Zoë",/shop/items/${n % 977}?page=${n % 13},200,${n * 7}\n`;
const block = Array.from({ length: LINES_IN_BLOCK }, (_, n) => rowOf(n)).join("");

function makeFile(sizeInMegabytes) {
  const path = writeScratch(`${sizeInMegabytes}.csv`, "");
  let lines = 0;
  for (; fs.statSync(path).size < sizeInMegabytes * 2 ** 20; lines += LINES_IN_BLOCK)
    fs.appendFileSync(path, block);
  return { path, lines };
}

const settings = { runs: Number(process.argv[2] ?? 1), clock: "cpu" };
const files = [100, 1024].map(makeFile);
// This fills the cache.
runNode([ZUZU, SCRIPT, READERS[0], SCRIPT]);

printHeading("CPU time, then peak memory", "100 MB", "1 GB", "100 MB", "1 GB", "growth");
for (const reader of READERS) {
  printMeasured(reader, () => {
    const jobs = files.map(
      ({ path }) =>
        () =>
          runNode([ZUZU, SCRIPT, reader, path]),
    );
    const [small, large] = interleave(jobs, settings, (outputs) =>
      outputs.forEach((output, i) => expectOutput(output, `${files[i].lines}\n`)),
    );
    const memory = [megabytes(small.peak), megabytes(large.peak), times(large.peak / small.peak)];
    return [milliseconds(small.time), milliseconds(large.time), ...memory];
  });
}
