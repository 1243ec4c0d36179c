/** Maps an error's JavaScript stack back to Zuzu source. Nothing here runs until a place is asked for. */
import type { SourceMap, SourceMapPayload } from "node:module";
import { nodeModule } from "../host/node.js";

export interface Frame {
  /** The function's name, if it has one. */
  readonly name: string | undefined;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly lineText: string | undefined;
}

const STACK_LINE = /^\s+at (?:async )?(?:(.*?) \()?((?:file:|\/|[A-Za-z]:\\).*):(\d+):(\d+)\)?$/;

/** The Zuzu frames of a stack, innermost first. There are none outside Node, or without source maps. */
export function framesOf(error: Error): Frame[] {
  const lines = stackLines(error);
  const frames = lines.map((text) => {
    const [, name, file, line, column] = STACK_LINE.exec(text) ?? [];
    const frame = file === undefined ? undefined : mapFrame(file, Number(line), Number(column));
    return frame && { ...frame, name: zuzuName(name) };
  });
  const found = frames.filter((frame) => frame !== undefined);
  // A function counts its own arguments, but a wrong number is the fault of the call.
  const isCallers = lines[frames.indexOf(found[0]) - 1]?.includes("at arityError (") && found.length > 1;
  return isCallers ? found.slice(1) : found;
}

/** The host keeps only so many calls. If the last is not Node's own, more of the program's may be missing. */
export function isStackCutShort(error: Error): boolean {
  const lines = stackLines(error);
  return lines.length >= Error.stackTraceLimit && !/ \(?node:| async /.test(lines.at(-1) ?? "");
}

/** The stack starts with the message, which may itself look like a stack. */
function stackLines({ stack = "", message }: Error): string[] {
  const calls = message.includes("\n") ? stack.replace(message, "") : stack;
  return calls.split("\n").filter((line) => line.startsWith("    at "));
}

function zuzuName(name: string | undefined): string | undefined {
  const plain = name?.replace(/ \[as .*\]$|\$\d*$/g, "").replace(/^(?:Object|Module|Function|Array)\./, "");
  // The host calls any unnamed function of evaluated code `eval`.
  return plain === undefined || name === "eval" || /[<$]|^$/.test(plain) ? undefined : plain;
}

function mapFrame(file: string, line: number, column: number): Omit<Frame, "name"> | undefined {
  // Under `--enable-source-maps`, Node has done the work.
  if (/\.zz[sm]$/.test(file) && !file.startsWith("file:")) return { file, line, column, lineText: undefined };
  const loaded = mapOf(file);
  const entry = loaded?.map.findEntry(line - 1, column - 1);
  if (!loaded || !entry || !("originalSource" in entry)) return undefined;
  const { sources, sourcesContent, x_zuzu_file, x_zuzu_files } = loaded.payload;
  const index = sources.indexOf(entry.originalSource);
  const givenName = x_zuzu_files?.[index] ?? x_zuzu_file;
  // A bundle's map covers JavaScript sources too.
  if (givenName === undefined && !/\.zz[sm]$/.test(entry.originalSource)) return undefined;
  const source = (sourcesContent as string[] | undefined)?.[index];
  return {
    file: givenName ?? entry.originalSource,
    line: entry.originalLine + 1,
    column: entry.originalColumn + 1,
    lineText: source?.split(/\r?\n/)[entry.originalLine],
  };
}

interface LoadedMap {
  readonly map: SourceMap;
  /** `x_zuzu_file` is the name by which the program knows its source file. A bundle has one for each. */
  readonly payload: SourceMapPayload & {
    readonly x_zuzu_file?: string;
    readonly x_zuzu_files?: (string | null)[];
  };
}

let maps: Map<string, LoadedMap | undefined> | undefined;

/** Supplies the map of code that has no file beside it. */
export function registerSourceMap(url: string, payload: LoadedMap["payload"]): void {
  const modules = nodeModule("module");
  if (modules) (maps ??= new Map()).set(url, { map: new modules.SourceMap(payload), payload });
}

function mapOf(file: string): LoadedMap | undefined {
  if (!maps?.has(file)) {
    try {
      const path = file.startsWith("file:") ? new URL(`${file.replace(/\?.*/, "")}.map`) : `${file}.map`;
      registerSourceMap(
        file,
        JSON.parse(nodeModule("fs")?.readFileSync(path, "utf8") ?? "") as SourceMapPayload,
      );
    } catch {
      // Code without a readable map is not ours to show.
      (maps ??= new Map()).set(file, undefined);
    }
  }
  return maps?.get(file);
}
