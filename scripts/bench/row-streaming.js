/**
 * Reading a CSV file row by row should take no more memory at 1 GB than at 100 MB. This is run by itself, as it
 * needs a gigabyte of temporary space: node scripts/bench/row-streaming.js
 */
import fs from "node:fs";
import { expectOutput, runNode, writeScratch, ZUZU } from "./measure.js";
import { megabytes, milliseconds, printHeading, printMeasured, printRow, times } from "./table.js";

const SIZES = [100 * 2 ** 20, 2 ** 30];
const ROWS_IN_BLOCK = 10_000;
const MOST_GROWTH = 1.25;

/**
 * Left to itself, V8 gives a long run more room for garbage, up to a fixed size. In a small heap it cannot, and a
 * reader that kept even three bytes of each row would run out of memory.
 */
const SMALL_HEAP = ["--max-old-space-size=24", "--max-semi-space-size=4"];

const script = writeScratch(
  "total.zzs",
  `from std/data/csv import CSV;
from std/io import Path;

function __main__ ( args ) {
  let csv := new CSV( headers: true, types: { quantity: "integer" } );
  let total := 0;
  for ( let row in csv.open( new Path( args[0] ) ) ) {
    total += row{quantity};
  }
  say total;
}
`,
);

/** One row in ten has a quoted field, and one in a thousand a field of two lines. */
function rowText(id) {
  const note = id % 1000 === 0 ? '"fragile\nthis way up"' : id % 10 === 0 ? '"ring, then ""knock"""' : "none";
  return `${id},customer${id}@example.com,Zoë Müller,14 Station Road,2024-03-01T09:30:00Z,3,${note}\n`;
}

const block = Array.from({ length: ROWS_IN_BLOCK }, (_, id) => rowText(id)).join("");
const file = writeScratch("orders.csv", "id,email,name,address,placed,quantity,note\n");
let rows = 0;

function readAll(flags = []) {
  const result = runNode([...flags, ZUZU, script, file]);
  expectOutput(result.stdout, `${rows * 3}\n`);
  return result;
}

// This fills the cache, so that neither measurement includes the compiler.
readAll();

const peaks = [];
printHeading("CSV, row by row", "rows", "CPU time", "peak", "small heap");
for (const size of SIZES) {
  for (; fs.statSync(file).size < size; rows += ROWS_IN_BLOCK) fs.appendFileSync(file, block);
  printMeasured(megabytes(size), () => {
    const { cpu, peak } = readAll();
    const smallPeak = readAll(SMALL_HEAP).peak;
    peaks.push(smallPeak);
    return [String(rows), milliseconds(cpu), megabytes(peak), megabytes(smallPeak)];
  });
}
const growth = peaks[1] / peaks[0];
printRow("growth", "", "", "", times(growth));
if (!(growth <= MOST_GROWTH)) process.exitCode = 1;
