import {
  BinaryString,
  defineClass,
  type Dict,
  dictOf,
  entriesOf,
  failure,
  Instance,
  isKeyed,
  toText,
  typeError,
  typeOf,
  type Value,
} from "../core.js";
import {
  type Contents,
  type Format,
  formatNamed,
  formatOfFile,
  pack,
  unpack,
} from "./internal/archive/formats.js";
import { bufferOf } from "./internal/archive/members.js";
import { bytesFor } from "./internal/bytes.js";
import { type FileArgument, fileFor } from "./internal/data/parameters.js";
import { paths } from "./internal/io/host.js";
import { plainBytes, readBytes } from "./internal/io/reading.js";
import { writeFile } from "./internal/io/writing.js";

function membersOf({ entries }: Dict, caller: string): Contents["members"] {
  if (!Array.isArray(entries)) throw typeError(`${caller} expects archive.entries to be an Array`);
  return entries.map((entry: Value, index) => {
    const where = `${caller} archive.entries[${index}]`;
    if (!isKeyed(entry)) throw typeError(`${where} expects Dict, got ${typeOf(entry)}`);
    const { path, data, data_from: source } = dictOf(entriesOf(entry));
    if (data == null && source == null)
      throw typeError(`${where} expects BinaryString data or Path data_from`);
    return {
      path: toText(path) || undefined,
      data:
        data == null
          ? readBytes(fileFor(`${where}.data_from`)(source, where).path)
          : bytesFor(`${where}.data`)(data, where),
    };
  });
}

/** Rewords a library's error to say what was being done. */
function explaining<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw failure(`Cannot ${action}: ${(error as Error).message.replace(/^(ADM-ZIP|TAR_\w+): /, "")}`);
  }
}

function binaryOf(bytes: Uint8Array): BinaryString {
  return new BinaryString(plainBytes(bufferOf(bytes)));
}

function archiveValue({ format, members }: Contents, fallbackName: string | null): Dict {
  const entries = members.map(({ path, data }) => ({ path: path ?? fallbackName, data: binaryOf(data) }));
  return { format: format.name, entries };
}

function packed(archive: Dict, format: Format | undefined, caller: string, action: string): Uint8Array {
  const members = membersOf(archive, caller);
  if (!format) throw failure(`${caller} requires a format, such as "zip" or "tar.gz"`);
  return explaining(action, () => pack({ format, members }));
}

export class Archive extends Instance {
  static {
    defineClass(this, {
      name: "Archive",
      statics: {
        decode: [bytesFor("Archive.decode"), "String?"],
        encode: ["Options", "String?"],
        load: [fileFor("Archive.load"), "String?"],
        dump: [fileFor("Archive.dump"), "Options", "String?"],
      },
    });
  }

  static decode(bytes: Uint8Array, name?: string): Dict {
    const format = formatNamed(name);
    return archiveValue(
      explaining("decode the archive", () => unpack(bytes, format)),
      null,
    );
  }

  static encode(archive: Dict, name?: string): BinaryString {
    const format = formatNamed(name) ?? formatNamed(toText(archive.format));
    return binaryOf(packed(archive, format, "Archive.encode", "encode the archive"));
  }

  static load({ path }: FileArgument, name?: string): Dict {
    const format = formatNamed(name) ?? formatOfFile(path);
    const bytes = readBytes(path);
    const contents = explaining(`read the archive '${path}'`, () => unpack(bytes, format));
    return archiveValue(
      contents,
      paths()
        .basename(path)
        .replace(/(?<=[^.].*)\.(gz|gzip|bz2|bzip2)$/i, ""),
    );
  }

  static dump({ object, path }: FileArgument, archive: Dict, name?: string): Value {
    const format = formatNamed(name) ?? formatNamed(toText(archive.format)) ?? formatOfFile(path);
    writeFile(path, packed(archive, format, "Archive.dump", `write the archive '${path}'`));
    return object;
  }
}
