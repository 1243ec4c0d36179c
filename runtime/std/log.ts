import { asText, defineClass, type Dict, display, Instance, truthy, type Value, writeLine } from "../core.js";

const LEVELS = ["debug", "info", "warn", "error"] as const;

type Level = (typeof LEVELS)[number];

const current = { level: "info" as Level, hasTimestamps: true, usesStderr: true };

/** A name that is no level counts as `info`. */
function levelNamed(name: Value): Level {
  return LEVELS.find((level) => level === asText(name).toLowerCase()) ?? "info";
}

function reaches(level: Level, threshold: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(threshold);
}

function emit(level: Level, parts: readonly Value[]): void {
  if (!reaches(level, current.level)) return;
  const time = current.hasTimestamps ? `${new Date().toISOString()} ` : "";
  const stream = current.usesStderr && reaches(level, "warn") ? 2 : 1;
  // Later lines are indented, so that none can pass for an entry of its own.
  const message = parts
    .map(display)
    .join("")
    .replace(/\r\n?|\n/g, "\n  ");
  writeLine(stream, `${time}${level.toUpperCase()} ${message}`);
}

export class Log extends Instance {
  static configure({ level, timestamps, stderr_for_errors }: Dict): void {
    if (level !== undefined) current.level = levelNamed(level);
    if (timestamps !== undefined) current.hasTimestamps = truthy(timestamps);
    if (stderr_for_errors !== undefined) current.usesStderr = truthy(stderr_for_errors);
  }

  static level = (): string => current.level;
  static log = emit;
  static debug = (parts: Value[]): void => emit("debug", parts);
  static info = (parts: Value[]): void => emit("info", parts);
  static warn = (parts: Value[]): void => emit("warn", parts);
  static error = (parts: Value[]): void => emit("error", parts);

  static {
    defineClass(this, {
      name: "Log",
      statics: {
        configure: ["Options"],
        level: [],
        log: [levelNamed, "...Any"],
        debug: ["...Any"],
        info: ["...Any"],
        warn: ["...Any"],
        error: ["...Any"],
      },
    });
  }
}
