/** Times whole processes. Times are in seconds and sizes in bytes. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { performance } from "node:perf_hooks";
import { fileURLToPath } from "node:url";

const fileAt = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const ZUZU = fileAt("../../dist/cli/zuzu.js");
export const ZUZUC = fileAt("../../dist/cli/zuzuc.js");

const TIME_LIMIT_MS = 300_000;

/** Holds the compilation cache too, and goes when this process ends. */
export const scratch = fs.mkdtempSync(path.join(tmpdir(), "zuzuc-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

const env = { ...process.env, XDG_CACHE_HOME: path.join(scratch, "cache") };
// Reading certificates adds a fixed cost to both sides, which would flatter every ratio.
delete env.NODE_EXTRA_CA_CERTS;
delete env.NODE_OPTIONS;

/** A program failed, or printed the wrong thing, so that its time means nothing. */
export class BenchmarkFailure extends Error {}

export function writeScratch(name, text) {
  const file = path.join(scratch, name);
  fs.writeFileSync(file, text);
  return file;
}

/** Output goes to a file, as a pipe would make the reader's speed part of the time. */
export function runCommand([command, ...args]) {
  const outputFile = path.join(scratch, "stdout");
  const output = fs.openSync(outputFile, "w");
  const start = performance.now();
  const child = spawnSync(command, args, {
    env,
    stdio: ["ignore", output, "pipe", "pipe"],
    timeout: TIME_LIMIT_MS,
    killSignal: "SIGKILL",
  });
  const wall = (performance.now() - start) / 1000;
  fs.closeSync(output);
  if (child.status !== 0) {
    const reason = child.error?.message ?? (String(child.stderr).trim() || `${child.signal ?? child.status}`);
    throw new BenchmarkFailure(reason.split("\n")[0]);
  }
  const usage = JSON.parse(String(child.output[3]) || "{}");
  return { wall, ...usage, stdout: fs.readFileSync(outputFile, "utf8") };
}

/** Gives `wall`, `cpu`, `peak` and `stdout`. */
export function runNode(args) {
  return runCommand([process.execPath, "--require", fileAt("report-usage.cjs"), ...args]);
}

/**
 * Runs the jobs in turn, `runs` times over, so that a slow spell of the machine falls on all alike. Gives the
 * median `time` and `peak` of each, and its `ratio` to the last job's time. That is the median over the rounds, as
 * of two medians one may come from a slow spell and the other not. `check` sees what each round printed.
 */
export function interleave(jobs, { runs, clock }, check = () => undefined) {
  const samples = jobs.map(() => []);
  for (let round = 0; round < runs; round++) {
    const results = jobs.map((job) => job());
    check(results.map(({ stdout }) => stdout));
    results.forEach((result, i) => samples[i].push({ time: result[clock], peak: result.peak }));
  }
  return samples.map((taken) => ({
    time: median(taken.map(({ time }) => time)),
    ratio: median(taken.map(({ time }, round) => time / samples.at(-1)[round].time)),
    peak: median(taken.map(({ peak }) => peak)),
  }));
}

export function expectOutput(actual, expected) {
  if (actual === expected) return;
  const [got, wanted] = [actual, expected].map((text) => [...text.split("\n"), undefined]);
  const at = wanted.findIndex((line, i) => line !== got[i]);
  throw new BenchmarkFailure(
    `line ${at + 1} is ${JSON.stringify(got[at])}, not ${JSON.stringify(wanted[at])}`,
  );
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
