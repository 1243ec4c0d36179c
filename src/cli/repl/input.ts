/** The REPL's lines: from a terminal, with prompts, editing and history; or from a pipe, without them. */
import { createInterface, type Interface } from "node:readline";
import { HISTORY_SIZE, loadHistory, rememberLine } from "./history.js";

const PROMPT = "zuzu (^_^)> ";
const CONTINUATION_PROMPT = "zuzu (...)> ";

/** Stands for a line that was given up with Ctrl-C. */
export const INTERRUPTED = Symbol("interrupted");

type Line = string | typeof INTERRUPTED;

export class Input {
  readonly isInteractive = process.stdin.isTTY === true;
  readonly #editor: Interface;
  readonly #output: NodeJS.WriteStream;
  /** A paste or a pipe brings many at once. */
  readonly #lines: Line[] = [];
  #isClosed = false;
  #wake = (): void => undefined;

  constructor(complete: (line: string) => [completions: string[], word: string]) {
    // With standard output in a file, the prompts must still be seen.
    const output = (this.#output = process.stdout.isTTY ? process.stdout : process.stderr);
    const editing = this.isInteractive && {
      output,
      history: loadHistory(),
      historySize: HISTORY_SIZE,
      completer: complete,
    };
    this.#editor = createInterface({ input: process.stdin, crlfDelay: Infinity, ...editing })
      .on("line", (line) => {
        if (this.isInteractive) rememberLine(line);
        this.#add(line);
      })
      .on("SIGINT", () => this.#giveUpLine())
      // After Ctrl-Z and `fg`, the editor is paused.
      .on("SIGCONT", () => this.#editor.prompt(true))
      .on("close", () => {
        if (this.isInteractive) output.write("\n");
        this.#isClosed = true;
        this.#wake();
      });
  }

  /** Whether a line can be had without waiting. */
  get hasLine(): boolean {
    return this.#lines.length > 0;
  }

  /** The next line, which stays there until `take`. Undefined at the end of the input. */
  async peek(isContinuation: boolean): Promise<Line | undefined> {
    if (!this.hasLine && !this.#isClosed) {
      this.#reclaim();
      this.#editor.setPrompt(isContinuation ? CONTINUATION_PROMPT : PROMPT);
      if (this.isInteractive) this.#editor.prompt(true);
      else this.#editor.resume();
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    return this.#lines[0];
  }

  take(): void {
    this.#lines.shift();
  }

  /** Gives the terminal to the program until the next `peek`. Ctrl-C is then a signal. */
  release(): void {
    if (this.#isClosed) return;
    this.#editor.pause();
    if (this.#editor.terminal) process.stdin.setRawMode(false);
  }

  #reclaim(): void {
    if (!this.#editor.terminal || process.stdin.isRaw) return;
    process.stdin.setRawMode(true);
    // The prompt erases its line, which may hold what `print` wrote. A row of spaces wraps only if it does.
    this.#output.write(`${" ".repeat(this.#output.columns)}\r`);
  }

  #giveUpLine(): void {
    const isIdle = this.#editor.line === "" && this.#editor.getPrompt() === PROMPT;
    // To the end of the line, and then delete back to its start.
    this.#editor.write(null, { ctrl: true, name: "e" });
    this.#editor.write(null, { ctrl: true, name: "u" });
    this.#output.write(isIdle ? "^C (press Ctrl-D to leave)\n" : "^C\n");
    this.#add(INTERRUPTED);
  }

  #add(line: Line): void {
    this.#lines.push(line);
    this.#wake();
  }
}
