import { spawnSync } from "node:child_process";
import { gunzipSync, gzipSync } from "node:zlib";
import bunzip from "seek-bzip";
import { decodeUtf8Loosely, encodeUtf8, failure, joinBytes, requireCapability } from "../../../core.js";
import { hexOf } from "../bytes.js";
import { bufferOf } from "./members.js";

export interface Compression {
  readonly magic: string;
  compress(data: Uint8Array, name?: string): Uint8Array;
  expand(bytes: Uint8Array): Uint8Array;
  /** The name of the original file, if the format records it. */
  nameIn(bytes: Uint8Array): string | undefined;
}

// RFC 1952: a fixed header, whose flags say whether extra data and a name come next.
const HEADER_LENGTH = 10;
const FLAGS_OFFSET = 3;
const HAS_EXTRA = 4;
const HAS_NAME = 8;

export const GZIP: Compression = {
  magic: "\x1f\x8b",
  compress(data, name) {
    const bytes = gzipSync(data);
    if (name === undefined) return bytes;
    bytes[FLAGS_OFFSET] = HAS_NAME;
    return joinBytes([
      bytes.subarray(0, HEADER_LENGTH),
      encodeUtf8(`${name}\0`),
      bytes.subarray(HEADER_LENGTH),
    ]);
  },
  expand: (bytes) => gunzipSync(bytes),
  nameIn(bytes) {
    const flags = bytes[FLAGS_OFFSET] ?? 0;
    if (!(flags & HAS_NAME)) return undefined;
    const start = HEADER_LENGTH + (flags & HAS_EXTRA ? 2 + bufferOf(bytes).readUInt16LE(HEADER_LENGTH) : 0);
    return decodeUtf8Loosely(bytes.subarray(start, bytes.indexOf(0, start)));
  },
};

/** A stream ends with this mark, a checksum of 32 bits, and up to 7 bits that fill the byte. */
const END_OF_BZIP2 = 0x1772_4538_5090n;

function hasBzip2End(bytes: Uint8Array): boolean {
  const tail = BigInt(`0x0${hexOf(bytes.subarray(-11))}`);
  return [0, 1, 2, 3, 4, 5, 6, 7].some(
    (fill) => BigInt.asUintN(48, tail >> BigInt(32 + fill)) === END_OF_BZIP2,
  );
}

export const BZIP2: Compression = {
  magic: "BZh",
  compress(data) {
    requireCapability("proc", "run 'bzip2'");
    const { error, status, stdout, stderr } = spawnSync("bzip2", ["-c"], {
      input: data,
      maxBuffer: Infinity,
    });
    if (error) throw failure(`it needs the command 'bzip2', which could not be run (${error.message})`);
    if (status !== 0) throw failure(`the command 'bzip2' failed: ${String(stderr).trim()}`);
    return stdout;
  },
  expand(bytes) {
    // The library would take the end of its input for the end of the data.
    if (!hasBzip2End(bytes)) throw failure("it is cut short, or is not bzip2 data");
    return bunzip.decode(bytes, undefined, true);
  },
  nameIn: () => undefined,
};
