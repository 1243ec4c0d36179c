/** `npm run bench`. It measures the build in dist/. */
import { spawnSync } from "node:child_process";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { measureCompileSpeed } from "./compile-speed.js";
import { measureDataGrowth } from "./data-growth.js";
import { FORMS } from "./forms.js";
import { PROGRAMS } from "./programs.js";
import { measurePeer, measurePrograms, measureStart } from "./twins.js";

const MEASURES = { start: measureStart, compile: measureCompileSpeed, growth: measureDataGrowth };
/** Scripts beside this one. They take long or need much disk, so they run only when they are named. */
const SCRIPTS = {
  "line-streaming": "the memory used to read a file of 1 GB line by line",
  "json-scaling": "loading and querying up to 100 MB of JSON",
  "task-scaling": "ten times the tasks and messages",
  "row-streaming": "the memory used to read 1 GB of CSV row by row",
};

const PROGRAM_NAMES = PROGRAMS.map(({ name }) => name);
const NAMES = [...PROGRAM_NAMES, "programs", ...Object.keys(MEASURES), ...Object.keys(SCRIPTS)];

const USAGE = `Usage: npm run bench -- [NAME...] [options]

Names (the default is all of these):
  ${PROGRAM_NAMES.join(" ")}
                  one program of fixtures/bench against its JavaScript twin
  programs        all of those
  start           a warm \`zuzu hello.zzs\` against \`node hello.mjs\`
  compile         \`zuzuc\` on 10,000 lines, and on ten times as many
  growth          operations on strings and collections, and on ten times the data

Only when named, and without the options:
${Object.entries(SCRIPTS)
  .map(([name, about]) => `  ${name.padEnd(16)}${about}`)
  .join("\n")}

Options:
  --runs N        take the median of N runs (default 5)
  --cpu           compare user and system CPU time, which varies less on a busy machine
  --form FORM     run the programs as \`zuzu\` does (cached, the default), as \`zuzuc\` writes them (compiled),
                  or with every module counting references (counting)
  --peer COMMAND  also time another implementation at a smaller size, on the core programs and any named`;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readCommandLine() {
  const options = {
    runs: { type: "string", default: "5" },
    cpu: { type: "boolean" },
    form: { type: "string", default: "cached" },
    peer: { type: "string" },
    help: { type: "boolean", short: "h" },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

function runScript(name) {
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

function main() {
  const { values, positionals } = readCommandLine();
  if (values.help) return console.log(USAGE);
  if (!/^[1-9]\d*$/.test(values.runs)) refuse(`--runs needs a positive whole number, not "${values.runs}"`);
  if (!Object.hasOwn(FORMS, values.form)) refuse(`There is no form called "${values.form}"`);
  const unknown = positionals.find((name) => !NAMES.includes(name));
  if (unknown !== undefined) refuse(`There is no benchmark called "${unknown}"`);

  const isChosen = (name) => positionals.length === 0 || positionals.includes(name);
  const settings = { runs: Number(values.runs), clock: values.cpu ? "cpu" : "wall", form: values.form };
  const machine = `${os.availableParallelism()} × ${os.cpus()[0]?.model ?? os.arch()}`;
  console.log(`Node ${process.version} on ${os.type()}, ${machine}`);
  console.log(`Median ${values.cpu ? "CPU" : "wall"} time of ${settings.runs}, whole processes`);

  const programs = PROGRAMS.filter(({ name }) => isChosen(name) || isChosen("programs"));
  if (programs.length > 0) measurePrograms(programs, settings);
  // Outside the core set, even one round can take another implementation minutes.
  const shared = programs.filter(({ name, isCore }) => isCore || positionals.includes(name));
  if (shared.length > 0 && values.peer) measurePeer(shared, values.peer.trim().split(/\s+/), settings);
  for (const [name, measure] of Object.entries(MEASURES)) if (isChosen(name)) measure(settings);
  for (const name of Object.keys(SCRIPTS)) if (positionals.includes(name)) runScript(name);
}

main();
