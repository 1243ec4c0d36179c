/** Version 1 of RFC 9562. The node and the clock sequence are random each time, and so reveal nothing. */
import { BinaryString, define } from "../core.js";
import { hexOf } from "./internal/bytes.js";

/** A UUID counts tenths of a microsecond since 15 October 1582. */
const TICKS_BEFORE_1970 = 122_192_928_000_000_000n;

let latestTicks = 0n;

function nextUuid(): Uint8Array {
  const now = BigInt(Date.now()) * 10_000n + TICKS_BEFORE_1970;
  const ticks = (latestTicks = now > latestTicks ? now : latestTicks + 1n);
  const view = new DataView(crypto.getRandomValues(new Uint8Array(16)).buffer);
  const [version, variant, multicast] = [0x1000, 0x80, 0x01];
  view.setUint32(0, Number(ticks & 0xffff_ffffn));
  view.setUint16(4, Number((ticks >> 32n) & 0xffffn));
  view.setUint16(6, Number(ticks >> 48n) | version);
  view.setUint8(8, (view.getUint8(8) & 0x3f) | variant);
  // No network card has this bit set.
  view.setUint8(10, view.getUint8(10) | multicast);
  return new Uint8Array(view.buffer);
}

export const create_uuid_binary = define("create_uuid_binary", [], () => new BinaryString(nextUuid()));

export const create_uuid = define("create_uuid", [], () =>
  hexOf(nextUuid()).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
);
