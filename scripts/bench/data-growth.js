/** Ten times the data should take about ten times as long. These are whole processes, start-up included. */
import { fileURLToPath } from "node:url";
import { expectOutput, interleave, runNode, ZUZU } from "./measure.js";
import { milliseconds, printHeading, printMeasured, times } from "./table.js";

const SCRIPT = fileURLToPath(new URL("data-growth.zzs", import.meta.url));

/** The workloads of the script, each with its smaller size. */
const WORKLOADS = {
  "plain text": 400_000,
  "astral text": 400_000,
  appending: 100_000,
  queue: 100_000,
  Set: 50_000,
  Bag: 100_000,
  Dict: 50_000,
};

export function measureDataGrowth(settings) {
  printHeading("Ten times the data", "size", "once", "tenfold", "growth");
  for (const [workload, size] of Object.entries(WORKLOADS)) {
    printMeasured(workload, () => {
      const run = (count) => runNode([ZUZU, SCRIPT, workload, String(count)]);
      // This fills the cache.
      run(4);
      const sizes = [size, size * 10];
      const jobs = sizes.map((count) => () => run(count));
      const [once, tenfold] = interleave(jobs, settings, (outputs) =>
        outputs.forEach((output, i) => expectOutput(output, `${sizes[i]}\n`)),
      );
      return [
        String(size),
        milliseconds(once.time),
        milliseconds(tenfold.time),
        times(tenfold.time / once.time),
      ];
    });
  }
}
