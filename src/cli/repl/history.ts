/** The lines typed at earlier prompts. A history that cannot be read or written is done without. */
import { fs, path } from "../../project/node-modules.js";

export const HISTORY_SIZE = 1000;

function historyFile(): string {
  const { XDG_STATE_HOME = "", LOCALAPPDATA } = process.env;
  const home = process.getBuiltinModule("node:os").homedir();
  const standard = (process.platform === "win32" && LOCALAPPDATA) || path.join(home, ".local/state");
  return path.join(path.isAbsolute(XDG_STATE_HOME) ? XDG_STATE_HOME : standard, "zuzuc/history");
}

/** Newest first. */
export function loadHistory(): string[] {
  try {
    const file = historyFile();
    const lines = fs.readFileSync(file, "utf8").split("\n").filter(Boolean);
    const recent = lines.slice(-HISTORY_SIZE);
    if (lines.length > 2 * HISTORY_SIZE) fs.writeFileSync(file, `${recent.join("\n")}\n`);
    return recent.reverse();
  } catch {
    return [];
  }
}

/** It appends at once, so that a session which is killed, or which runs beside another, loses nothing. */
export function rememberLine(line: string): void {
  if (line.trim() === "") return;
  try {
    const file = historyFile();
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    fs.appendFileSync(file, `${line}\n`, { mode: 0o600 });
  } catch {
    // The line is still in the editor's own history.
  }
}
