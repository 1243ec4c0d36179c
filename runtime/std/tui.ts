/** `std/tui`: colour and prompts for a terminal. */
import {
  asText,
  define,
  nodeModule,
  nodeProcess,
  print,
  requireType,
  say,
  unwrapped,
  type Value,
} from "../core.js";
import { isFolder, paths, probe } from "./internal/io/host.js";
import { standardInput } from "./internal/io/streams.js";
import { editLine } from "./internal/tui/line-editor.js";

const ESCAPE = "\u001b";
/** In the order of their codes, from 30. */
const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

function isTerminal(descriptor: number): boolean {
  return nodeProcess()?.env.TERM !== "dumb" && (nodeModule("tty")?.isatty(descriptor) ?? false);
}

function showsColour(): boolean {
  return isTerminal(1) && !nodeProcess()?.env.NO_COLOR;
}

function coloured(text: string, colour = ""): string {
  const index = COLOURS.indexOf(colour.toLowerCase());
  return index >= 0 && showsColour() ? `${ESCAPE}[${30 + index}m${text}${ESCAPE}[0m` : text;
}

export const ansi_esc = define("ansi_esc", [], () => ESCAPE);
export const supports_ansi = define("supports_ansi", [], showsColour);
export const colour_text = define("colour_text", ["String", "String?"], coloured);
export const write = define("write", ["String", "String?"], (text, colour) => print(coloured(text, colour)));
export const write_line = define("write_line", ["String?", "String?"], (text = "", colour) =>
  say(coloured(text, colour)),
);

function canEdit(): boolean {
  return isTerminal(0) && isTerminal(1);
}

export const readline_supports_completion = define("readline_supports_completion", [], canEdit);

/** An empty answer, like the end of input, gives the default. */
export const readline = define(
  "readline",
  ["String?", "String?", "Function?"],
  (prompt = "", fallback = "", callback) => {
    const host = nodeProcess();
    if (host && canEdit()) {
      const complete =
        callback &&
        ((typed: string): string[] => {
          const answer = requireType(
            callback(typed) ?? [],
            "Array",
            "return value of the completion callback",
          );
          return (unwrapped(answer) as Value[]).map(asText);
        });
      return editLine(host, prompt, complete) || fallback;
    }
    print(prompt);
    return (
      standardInput()
        .nextText()
        ?.replace(/\r?\n$/, "") || fallback
    );
  },
);

/** The paths that start with `typed`. A directory ends in a slash, ready for the next name. */
function completions(typed: string): string[] {
  const folder = typed.slice(0, Math.max(typed.lastIndexOf("/"), typed.lastIndexOf(paths().sep)) + 1);
  const names = probe(folder || ".", (fs) => fs.readdirSync(folder || ".")) ?? [];
  const matches = names.map((name) => folder + name).filter((path) => path.startsWith(typed));
  return matches.sort().map((path) => (isFolder(path) ? `${path}/` : path));
}

export const filename_completions = define("filename_completions", ["String?"], (typed = "") =>
  completions(typed),
);

export const directory_completions = define("directory_completions", ["String?"], (typed = "") =>
  completions(typed).filter((path) => path.endsWith("/")),
);
