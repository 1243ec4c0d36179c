import {
  asText,
  BinaryString,
  type Converter,
  defineClass,
  type Dict,
  dictOf,
  entriesOf,
  failure,
  Instance,
  isKeyed,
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
import { bytesFor } from "./internal/bytes.js";
import { paths } from "./internal/io/host.js";
import { Path } from "./internal/io/path.js";
import { readBytes } from "./internal/io/reading.js";
import { writeFile } from "./internal/io/writing.js";

function pathFor(caller: string): Converter<string> {
  return (value) => {
    if (value instanceof Path) return value.$path;
    throw typeError(`${caller} expects Path as first argument, got ${typeOf(value)}`);
  };
}

function membersOf({ entries }: Dict, caller: string): Contents["members"] {
  if (!Array.isArray(entries)) throw typeError(`${caller} expects archive.entries to be an Array`);
  return entries.map((entry: Value, index) => {
    const where = `${caller} archive.entries[${index}]`;
    if (!isKeyed(entry)) throw typeError(`${where} expects Dict, got ${typeOf(entry)}`);
    const { path, data, data_from: source } = dictOf(entriesOf(entry));
    if (data == null && source == null)
      throw typeError(`${where} expects BinaryString data or Path data_from`);
    return {
      path: asText(path) || undefined,
      data:
        data == null
          ? readBytes(pathFor(`${where}.data_from`)(source, where))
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

/** Not the Buffer itself, whose `slice` does not copy. */
function binaryOf({ buffer, byteOffset, length }: Uint8Array): BinaryString {
  return new BinaryString(new Uint8Array(buffer, byteOffset, length));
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
        load: [pathFor("Archive.load"), "String?"],
        dump: ["Any", "Options", "String?"],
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
    const format = formatNamed(name) ?? formatNamed(asText(archive.format));
    return binaryOf(packed(archive, format, "Archive.encode", "encode the archive"));
  }

  static load(path: string, name?: string): Dict {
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

  static dump(target: Value, archive: Dict, name?: string): Value {
    const path = pathFor("Archive.dump")(target, "path");
    const format = formatNamed(name) ?? formatNamed(asText(archive.format)) ?? formatOfFile(path);
    writeFile(path, packed(archive, format, "Archive.dump", `write the archive '${path}'`));
    return target;
  }
}
