/**
 * Loading a JSON document and querying it should take time in proportion to its size. This is run by itself, as
 * it needs a gigabyte of memory: node scripts/bench/json-scaling.js
 */
import { expectOutput, runNode, writeScratch, ZUZU } from "./measure.js";
import { megabytes, milliseconds, printHeading, printMeasured, times } from "./table.js";

const SIZES = [12.5, 25, 50, 100].map((size) => size * 2 ** 20);

/** By how much the time for each byte may grow, from the smallest document to any other. */
const MOST_GROWTH = 2;

const QUERIES = {
  "load alone": ["payload{issues}", (issues) => issues],
  "a lowered path": [`payload @@ "/issues/*[state == 'open']/assignee/login"`, (issues) => issues / 2],
  "an evaluated path": [`payload @@ "**/login"`, (issues) => issues],
};

function issueText(id) {
  return JSON.stringify({
    id: 1_000_000 + id,
    state: id % 2 === 0 ? "open" : "done",
    title: "The printer on the second floor is out of paper again",
    assignee: { login: `user${100 + (id % 900)}` },
    labels: [{ name: "bug", weight: id % 9 }],
  });
}

const documents = SIZES.map((size) => {
  const issues = 2 * Math.round(size / (issueText(0).length + 1) / 2);
  const text = `{"issues":[${Array.from({ length: issues }, (_, id) => issueText(id)).join(",")}]}`;
  return { size, issues, file: writeScratch(`${issues}.json`, text) };
});
const empty = writeScratch("empty.json", '{"issues":[]}');

for (const [name, [query, matchesAmong]] of Object.entries(QUERIES)) {
  const script = writeScratch(
    "query.zzs",
    `from std/data/json import JSON;
from std/io import Path;

function __main__ ( args ) {
  const payload := new JSON().load( new Path( args[0] ) );
  say( ( ${query} ).length() );
}
`,
  );
  // The first run fills the cache, and the second gives the cost of starting.
  runNode([ZUZU, script, empty]);
  const start = runNode([ZUZU, script, empty]).cpu;

  let firstRate;
  printHeading(name, "CPU time", "peak", "per byte");
  for (const { size, issues, file } of documents) {
    printMeasured(megabytes(size), () => {
      const { cpu, peak, stdout } = runNode([ZUZU, script, file]);
      expectOutput(stdout, `${matchesAmong(issues)}\n`);
      const rate = (cpu - start) / size;
      firstRate ??= rate;
      if (rate / firstRate > MOST_GROWTH) process.exitCode = 1;
      return [milliseconds(cpu - start), megabytes(peak), times(rate / firstRate)];
    });
  }
}
