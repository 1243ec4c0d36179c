import { joinBytes, type Value } from "../../../core.js";
import { startDraft } from "./draft.js";
import { encode, type Encoding, markedEncoding, UTF_8 } from "./encodings.js";
import { attempt, probe, withOpenFile } from "./host.js";
import { withLines } from "./reading.js";

export type Contents = string | Uint8Array;

/** A failure leaves the old contents. */
export function writeFile(path: string, contents: Contents): void {
  const draft = startDraft(path);
  try {
    attempt("write", path, (fs) => fs.writeFileSync(draft.path, contents));
    draft.finish();
  } finally {
    draft.discard();
  }
}

export function appendBytes(path: string, bytes: Uint8Array): void {
  attempt("append to", path, (fs) => fs.appendFileSync(path, bytes));
}

/** Text in the file's own encoding: UTF-8 appended to UTF-16 would leave it unreadable. */
export function encodedFor(path: string, text: string): Uint8Array {
  return encode(text, savedEncoding(path) ?? UTF_8);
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
