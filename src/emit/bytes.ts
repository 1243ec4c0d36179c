/** `bytes` if it has room for `length` of them, and otherwise a copy that has. */
export function withRoomFor(length: number, bytes: Uint8Array): Uint8Array {
  if (length <= bytes.length) return bytes;
  const longer = new Uint8Array(length * 4);
  longer.set(bytes);
  return longer;
}

export function textOf(bytes: Uint8Array, length: number): string {
  return new TextDecoder().decode(bytes.subarray(0, length));
}
