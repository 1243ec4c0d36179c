/** Each program against the same work written by hand in JavaScript. */
import { FORMS } from "./forms.js";
import {
  expectOutput,
  geometricMean,
  interleave,
  runCommand,
  runNode,
  writeScratch,
  ZUZU,
} from "./measure.js";
import { megabytes, milliseconds, printHeading, printMeasured, printRow, times } from "./table.js";

/** One process is over too soon for a few samples to settle. */
const START_RUNS_FACTOR = 6;

function compareWithTwin(program, settings) {
  const { twin, lastLine } = program;
  const zuzu = FORMS[settings.form](program);
  return interleave([() => runNode(zuzu), () => runNode([twin])], settings, ([ours, theirs]) => {
    expectOutput(theirs.slice(theirs.lastIndexOf("\n", theirs.length - 2) + 1), lastLine);
    expectOutput(ours, theirs);
  });
}

export function measurePrograms(programs, settings) {
  printHeading("Program", "zuzu", "twin", "time", "zuzu peak", "twin peak", "memory");
  const ratios = [];
  for (const program of programs) {
    printMeasured(program.name, () => {
      const [ours, twin] = compareWithTwin(program, settings);
      const [time, peak] = [ours.ratio, ours.peak / twin.peak];
      ratios.push({ isCore: program.isCore, time, peak });
      return [
        ...[milliseconds(ours.time), milliseconds(twin.time), times(time)],
        ...[megabytes(ours.peak), megabytes(twin.peak), times(peak)],
      ];
    });
  }
  printMeans(ratios, (mean) => ["", "", mean("time"), "", "", mean("peak")]);
}

function printMeans(ratios, cells) {
  const core = ratios.filter(({ isCore }) => isCore);
  const groups = core.length < ratios.length ? { core, all: ratios } : { core };
  for (const [which, group] of Object.entries(groups)) {
    if (group.length < 2) continue;
    const mean = (key) => times(geometricMean(group.map((ratio) => ratio[key])));
    printRow(`Geometric mean, ${which} (${group.length})`, ...cells(mean));
  }
}

function helloPrograms() {
  return {
    script: writeScratch("hello.zzs", 'say "Hello";\n'),
    twin: writeScratch("hello.mjs", 'console.log("Hello");\n'),
  };
}

function expectHellos(outputs) {
  for (const output of outputs) expectOutput(output, "Hello\n");
}

export function measureStart({ runs, clock }) {
  printHeading("Warm start", "zuzu", "node", "time");
  printMeasured("hello", () => {
    const { script, twin } = helloPrograms();
    // Asking for CPU time loads a module on both sides, so it is left out when it is not needed.
    const run = (...args) => (clock === "cpu" ? runNode(args) : runCommand([process.execPath, ...args]));
    run(ZUZU, script);
    const jobs = [() => run(ZUZU, script), () => run(twin)];
    const [ours, node] = interleave(jobs, { runs: runs * START_RUNS_FACTOR, clock }, expectHellos);
    return [milliseconds(ours.time), milliseconds(node.time), times(ours.ratio)];
  });
}

/**
 * At the small size a twin's time is nearly all start-up. So the peer's time, less its own start-up, is
 * scaled to the full size, and set against the twin's there. The peer need not be Node, so this is wall time.
 */
export function measurePeer(programs, peer, { runs }) {
  const settings = { runs, clock: "wall" };
  const hello = helloPrograms();
  printHeading("Peer, less start-up", "size", "peer", "scaled", "twin", "time");
  const ratios = [];
  for (const { name, script, twin, modules, size, smallSize, isCore } of programs) {
    printMeasured(name, () => {
      const expected = runNode([twin, smallSize]).stdout;
      const jobs = [
        () => runCommand([...peer, `-I${modules}`, script, smallSize]),
        () => runCommand([...peer, hello.script]),
        () => runNode([twin]),
        () => runNode([hello.twin]),
      ];
      const [small, peerStart, full, nodeStart] = interleave(jobs, settings, ([output]) =>
        expectOutput(output, expected),
      );
      const peerTime = small.time - peerStart.time;
      if (peerTime <= 0) return [smallSize, " too quick to tell from its start-up"];
      const scaled = (peerTime * size) / Number(smallSize);
      const twinTime = full.time - nodeStart.time;
      ratios.push({ isCore, time: scaled / twinTime });
      return [smallSize, ...[peerTime, scaled, twinTime].map(milliseconds), times(scaled / twinTime)];
    });
  }
  printMeans(ratios, (mean) => ["", "", "", "", mean("time")]);
}
