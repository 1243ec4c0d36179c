import { failure } from "../../../core.js";
import { latin1Of } from "../bytes.js";
import { BZIP2, type Compression, GZIP } from "./compression.js";
import { confinedPath, type Member } from "./members.js";
import { isTar, readTar, writeTar } from "./tar.js";
import { readZip, writeZip } from "./zip.js";

export interface Format {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Without one, the format holds a single file. */
  readonly container?: "tar" | "zip";
  readonly compression?: Compression;
}

/** Of two names that a file's may end with, the longer comes first. */
const FORMATS: readonly Format[] = [
  { name: "zip", aliases: [], container: "zip" },
  { name: "tar", aliases: [], container: "tar" },
  { name: "tar.gz", aliases: ["tgz", "gzip+tar"], container: "tar", compression: GZIP },
  { name: "tar.bz2", aliases: ["tbz", "tbz2", "bzip2+tar"], container: "tar", compression: BZIP2 },
  { name: "gz", aliases: ["gzip"], compression: GZIP },
  { name: "bz2", aliases: ["bzip2"], compression: BZIP2 },
];

function namesOf({ name, aliases }: Format): string[] {
  return [name, ...aliases];
}

/** Gives undefined if the format is left to be worked out. */
export function formatNamed(name = ""): Format | undefined {
  const plain = name.toLowerCase().replace(/^\./, "");
  const format = FORMATS.find((candidate) => namesOf(candidate).includes(plain));
  if (format || plain === "" || plain === "auto") return format;
  throw failure(
    `Unsupported archive format '${name}': expected ${FORMATS.map((known) => known.name).join(", ")}`,
  );
}

export function formatOfFile(path: string): Format | undefined {
  return FORMATS.find((format) => namesOf(format).some((name) => path.toLowerCase().endsWith(`.${name}`)));
}

export interface Contents {
  readonly format: Format;
  /** A compressed file need not have a name. */
  readonly members: readonly { readonly path: string | undefined; readonly data: Uint8Array }[];
}

export function unpack(bytes: Uint8Array, given: Format | undefined): Contents {
  const start = latin1Of(bytes.subarray(0, 4));
  // A tar archive starts with a name, which may look like anything.
  const found = isTar(bytes) ? undefined : [GZIP, BZIP2].find(({ magic }) => start.startsWith(magic));
  const compression = given ? given.compression : found;
  const data = compression?.expand(bytes) ?? bytes;
  const container = isTar(data) ? "tar" : !compression && start.startsWith("PK") ? "zip" : undefined;
  const format =
    given ?? FORMATS.find((known) => known.compression === compression && known.container === container);
  if (!format) throw failure("it is in no known format");
  if (!format.container) return { format, members: [{ path: lastNameOf(compression?.nameIn(bytes)), data }] };
  const members = format.container === "zip" ? readZip(data) : readTar(data);
  return { format, members: members.map(confined) };
}

export function pack({ format: { name, container, compression }, members }: Contents): Uint8Array {
  if (container) {
    const files = members.map(({ path = "", data }) => confined({ path, data }));
    const folder = files.find(({ path }) => /[\\/]$/.test(path));
    if (folder) throw failure(`'${folder.path}' is not a file's path`);
    const bytes = container === "zip" ? writeZip(files) : writeTar(files);
    return compression?.compress(bytes) ?? bytes;
  }
  const [only] = members;
  if (compression && only && members.length === 1)
    return compression.compress(only.data, lastNameOf(only.path));
  throw failure(`the format '${name}' expects exactly one entry, got ${members.length}`);
}

function confined({ path, data }: Member): Member {
  return { path: confinedPath(path), data };
}

function lastNameOf(path: string | undefined): string | undefined {
  const name = path?.split(/[\\/]/).at(-1);
  return name ? confinedPath(name) : undefined;
}
