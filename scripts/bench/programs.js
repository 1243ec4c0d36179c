/**
 * The programs of fixtures/bench. NAME.zzs and its twin NAME.mjs take a size as their argument. Both end by
 * printing `NAME SIZE …`, and NAME.out holds that line for the default size.
 */
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("../../fixtures/bench", import.meta.url));

/** The set that the headline figure covers. The others show whether that figure holds more widely. */
const CORE = "arrays calls dicts dispatch nbody paths pipelines regexjson sets strings trees".split(" ");

/** Small enough for a test, or for an implementation that is a thousand times slower. */
const SMALL_FRACTION = 1 / 200;

function describeProgram(name) {
  const stem = path.join(FOLDER, name);
  const lastLine = fs.readFileSync(`${stem}.out`, "utf8");
  const size = Number(lastLine.split(" ")[1]);
  return {
    name,
    script: `${stem}.zzs`,
    twin: `${stem}.mjs`,
    modules: path.join(FOLDER, "lib"),
    lastLine,
    size,
    smallSize: String(Math.ceil(size * SMALL_FRACTION)),
    isCore: CORE.includes(name),
  };
}

export const PROGRAMS = fs
  .readdirSync(FOLDER)
  .filter((file) => file.endsWith(".zzs"))
  .map((file) => describeProgram(path.basename(file, ".zzs")))
  .sort((a, b) => b.isCore - a.isCore || a.name.localeCompare(b.name));
