/**
 * `node scripts/bench/task-scaling.js [RUNS]`. Ten times the tasks or messages should take at most ten times the
 * CPU time and memory. Each figure is what a whole process uses beyond one that has almost nothing to do.
 */
import { fileURLToPath } from "node:url";
import { expectOutput, interleave, runNode, ZUZU } from "./measure.js";
import { megabytes, milliseconds, printHeading, printMeasured, times } from "./table.js";

const SCRIPT = fileURLToPath(new URL("task-scaling.zzs", import.meta.url));

/** The workloads of the script, each with its smaller count. */
const WORKLOADS = {
  "sleeping tasks": 100_000,
  "cancelled tasks": 100_000,
  timeouts: 10_000,
  "messages in step": 1_000_000,
  "messages in a backlog": 1_000_000,
};

const settings = { runs: Number(process.argv[2] ?? 3), clock: "cpu" };

printHeading("Ten times the count", "count", "time", "tenfold", "growth", "memory", "tenfold", "growth");
for (const [workload, count] of Object.entries(WORKLOADS)) {
  printMeasured(workload, () => {
    const counts = [1, count, count * 10];
    const jobs = counts.map((each) => () => runNode([ZUZU, SCRIPT, workload, String(each)]));
    // This fills the cache.
    jobs[0]();
    const [idle, ...busy] = interleave(jobs, settings, (outputs) =>
      outputs.forEach((output, i) => expectOutput(output, `${counts[i]}\n`)),
    );
    const cells = (figure, shown) => {
      const [once, tenfold] = busy.map((sample) => sample[figure] - idle[figure]);
      return [shown(once), shown(tenfold), times(tenfold / once)];
    };
    return [String(count), ...cells("time", milliseconds), ...cells("peak", megabytes)];
  });
}
