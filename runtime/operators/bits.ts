/** Bitwise operators work on whole Numbers of any width, or byte by byte on BinaryStrings. */
import { failure, typeError } from "../errors/exceptions.js";
import { BinaryString } from "../values/binary-string.js";
import { toInteger } from "../values/coercion.js";
import { isKind, type Value } from "../values/value.js";

/** A negative result is read as unsigned: in 32 bits if it fits them, and otherwise in 64. */
function unsigned(result: bigint): number {
  return Number(result >= 0n ? result : BigInt.asUintN(result >= -0x80000000n ? 32 : 64, result));
}

function toBigInt(value: Value): bigint {
  const integer = toInteger(value);
  if (!Number.isFinite(integer)) throw failure("A bitwise operator needs a finite Number");
  return BigInt(integer);
}

function isUint32(value: Value): value is number {
  return typeof value === "number" && value >>> 0 === value;
}

function combine(left: Value, right: Value, operate: (left: bigint, right: bigint) => bigint): Value {
  if (!isKind(left, "BinaryString") && !isKind(right, "BinaryString")) {
    return unsigned(operate(toBigInt(left), toBigInt(right)));
  }
  if (!isKind(left, "BinaryString") || !isKind(right, "BinaryString")) {
    throw typeError("A bitwise operator needs two Numbers or two BinaryStrings");
  }
  if (left.bytes.length !== right.bytes.length) {
    throw failure("A bitwise operator needs BinaryStrings of equal length");
  }
  const others = right.bytes;
  return new BinaryString(
    left.bytes.map((byte, index) => Number(operate(BigInt(byte), BigInt(others[index] ?? 0)))),
  );
}

/** Whether both are whole, and small enough to be taken as two exact halves of 32 bits. */
function areSafe(left: Value, right: Value): boolean {
  return (
    Number.isSafeInteger(left) &&
    Number.isSafeInteger(right) &&
    (left as number) >= 0 &&
    (right as number) >= 0
  );
}

const HIGH = 0x100000000;

export function bitAnd(left: Value, right: Value): Value {
  if (isUint32(left) && isUint32(right)) return (left & right) >>> 0;
  if (!areSafe(left, right)) return combine(left, right, (a, b) => a & b);
  const [a, b] = [left as number, right as number];
  return ((a / HIGH) & (b / HIGH)) * HIGH + ((a & b) >>> 0);
}

export function bitOr(left: Value, right: Value): Value {
  if (isUint32(left) && isUint32(right)) return (left | right) >>> 0;
  if (!areSafe(left, right)) return combine(left, right, (a, b) => a | b);
  const [a, b] = [left as number, right as number];
  return ((a / HIGH) | (b / HIGH)) * HIGH + ((a | b) >>> 0);
}

export function bitXor(left: Value, right: Value): Value {
  if (isUint32(left) && isUint32(right)) return (left ^ right) >>> 0;
  if (!areSafe(left, right)) return combine(left, right, (a, b) => a ^ b);
  const [a, b] = [left as number, right as number];
  return ((a / HIGH) ^ (b / HIGH)) * HIGH + ((a ^ b) >>> 0);
}

export function bitNot(value: Value): Value {
  if (isUint32(value)) return ~value >>> 0;
  return isKind(value, "BinaryString")
    ? new BinaryString(value.bytes.map((byte) => ~byte))
    : unsigned(~toBigInt(value));
}

export function shiftLeft(value: Value, distance: Value): Value {
  if (typeof value === "object" && isKind(value, "BinaryString"))
    return shiftBytes(value, toDistance(distance));
  return toInteger(value) * powerOfTwo(toDistance(distance));
}

export function shiftRight(value: Value, distance: Value): Value {
  if (typeof value === "object" && isKind(value, "BinaryString"))
    return shiftBytes(value, -toDistance(distance));
  return Math.floor(toInteger(value) / powerOfTwo(toDistance(distance)));
}

function powerOfTwo(exponent: number): number {
  return exponent < 31 ? 1 << exponent : 2 ** exponent;
}

function toDistance(distance: Value): number {
  const bits = toInteger(distance);
  if (bits < 0) throw failure("Cannot shift by a negative count");
  return bits;
}

/** Moves the bytes as one string of bits, leftwards if `distance` is positive, and keeps their length. */
function shiftBytes({ bytes }: BinaryString, distance: number): BinaryString {
  const wholeBytes = Math.floor(distance / 8);
  const bits = distance - wholeBytes * 8;
  const byteAt = (index: number): number => bytes[index + wholeBytes] ?? 0;
  return new BinaryString(
    bytes.map((_, index) => (byteAt(index) << bits) | (byteAt(index + 1) >> (8 - bits))),
  );
}
