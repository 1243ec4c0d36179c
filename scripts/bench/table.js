import { BenchmarkFailure } from "./measure.js";

const LABEL_WIDTH = 30;
const CELL_WIDTH = 11;

export const milliseconds = (seconds) => `${Math.round(seconds * 1000)} ms`;
export const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;
export const times = (ratio) => `${ratio.toFixed(ratio < 100 ? 2 : 0)}×`;

export function printHeading(label, ...cells) {
  console.log();
  printRow(label, ...cells);
}

export function printRow(label, ...cells) {
  const text = label.padEnd(LABEL_WIDTH) + cells.map((cell) => cell.padStart(CELL_WIDTH)).join("");
  console.log(text.trimEnd());
}

/** Prints the cells that `measure` gives. */
export function printMeasured(label, measure) {
  unlessFailed(label, () => printRow(label, ...measure()));
}

/** If a program fails, that takes the place of the rows that `print` would give, and sets the exit status. */
export function unlessFailed(label, print) {
  try {
    print();
  } catch (error) {
    if (!(error instanceof BenchmarkFailure)) throw error;
    printRow(label, `FAILED: ${error.message}`);
    process.exitCode = 1;
  }
}
