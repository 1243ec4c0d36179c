import type { Stats } from "node:fs";
import { joinBytes, type Value } from "../../../core.js";
import { encode, type Encoding, markedEncoding, UTF_8 } from "./encodings.js";
import { attempt, codeOf, type FileSystem, paths, probe, randomName, withOpenFile } from "./host.js";
import { withLines } from "./reading.js";

type Contents = string | Uint8Array;

/** What stops a file from being replaced, but may still let it be written where it is. */
const REPLACEMENT_REFUSALS = ["EACCES", "EPERM", "EBUSY", "EROFS", "EINVAL"];

/**
 * Writes beside the file and renames, so that a failure leaves the old contents. A link, a device or a pipe would
 * not survive that, and is written in place.
 */
export function writeFile(path: string, contents: Contents): void {
  attempt("write", path, (fs) => {
    const old = fs.lstatSync(path, { throwIfNoEntry: false });
    const isReplaceable = !old || (old.isFile() && old.nlink === 1);
    // Renaming would get round a file's being read-only.
    if (old && isReplaceable) fs.accessSync(path, fs.constants.W_OK);
    if (!isReplaceable || !replace(fs, path, contents, old)) fs.writeFileSync(path, contents);
  });
}

function replace(fs: FileSystem, path: string, contents: Contents, old: Stats | undefined): boolean {
  // Not `join`, which would cancel a `..` against a link.
  const draft = `${paths().dirname(path)}/.zuzu-${randomName(12)}`;
  try {
    fs.writeFileSync(draft, contents, { flag: "wx", mode: old ? 0o600 : 0o666 });
    if (old) {
      fs.chownSync(draft, old.uid, old.gid);
      fs.chmodSync(draft, old.mode);
    }
    fs.renameSync(draft, path);
    return true;
  } catch (error) {
    if (fs.existsSync(draft)) fs.unlinkSync(draft);
    if (REPLACEMENT_REFUSALS.includes(codeOf(error))) return false;
    throw error;
  }
}

export function appendBytes(path: string, bytes: Uint8Array): void {
  attempt("append to", path, (fs) => fs.appendFileSync(path, bytes));
}

/** Appends in the file's own encoding: UTF-8 after UTF-16 would leave it unreadable. */
export function appendText(path: string, text: string): void {
  appendBytes(path, encode(text, savedEncoding(path) ?? UTF_8));
}

function savedEncoding(path: string): Encoding | undefined {
  return probe(path, (fs) => {
    if (!fs.statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
    const start = Buffer.alloc(2);
    withOpenFile(fs, path, "r", (file) => fs.readSync(file, start));
    return markedEncoding(start);
  });
}

/** Replaces each line. The file is written only once every line has been edited. */
export function editBytes(path: string, edit: (line: Value) => Uint8Array): void {
  const lines: Uint8Array[] = [];
  withLines(path, (reader) => reader.each((line) => lines.push(edit(line)), true));
  writeFile(path, joinBytes(lines));
}

/** As `editBytes`. `edit` sees clean lines, and the file keeps its encoding, byte-order mark and CRLFs. */
export function editText(path: string, edit: (line: string) => string): void {
  const contents = withLines(path, (reader) => {
    let text = "";
    let usesCrlf = false;
    for (let line = reader.nextText(); line !== null; line = reader.nextText()) {
      if (line.endsWith("\n")) usesCrlf = line.endsWith("\r\n");
      text += usesCrlf ? edit(line.replace(/\r\n$/, "\n")).replaceAll("\n", "\r\n") : edit(line);
    }
    return joinBytes([Uint8Array.from(reader.encoding.mark), encode(text, reader.encoding)]);
  });
  writeFile(path, contents);
}
