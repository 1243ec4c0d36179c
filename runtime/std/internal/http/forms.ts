/** Fields, as a query string or as a multipart body. */
import {
  asText,
  bytesOf,
  encodeUtf8,
  entriesOf,
  isKeyed,
  isKind,
  joinBytes,
  type Keyed,
  lookUp,
  typeError,
  typeOf,
  unwrapped,
  type Value,
} from "../../../core.js";
import { isPath } from "../data/parameters.js";
import { paths, randomName } from "../io/host.js";
import { readBytes } from "../io/reading.js";
import { checkedHeaderValue } from "./messages.js";

/** A Dict, or a PairList, which keeps its order and its repeats. */
export function keyed(value: Value, where: string): Keyed {
  const contents = unwrapped(value);
  if (isKeyed(contents)) return contents;
  throw typeError(`'${where}' must be Dict, got ${typeOf(value)}`);
}

/** An Array gives its name once for each item. */
function fieldsOf(fields: Keyed): [name: string, value: Value][] {
  return entriesOf(fields).flatMap(([name, value]) =>
    [value].flat().map((item): [string, Value] => [name, item]),
  );
}

export function urlEncoded(fields: Keyed): string {
  return new URLSearchParams(
    fieldsOf(fields).map(([name, value]): [string, string] => [name, asText(value)]),
  ).toString();
}

/** As a browser does it. */
function quoted(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
}

/** A value is text, bytes or a Path; or a Dict of `content`, which is one of those, `filename` and `content_type`. */
function partOf(name: string, value: Value): Uint8Array[] {
  const detail = (key: string): Value => (isKeyed(value) ? lookUp(value, key) : null);
  const content = isKeyed(value) ? detail("content") : value;
  if (isKeyed(value) && content == null)
    throw typeError(`The multipart field '${name}' is a Dict, so it needs a 'content'`);
  const path = isPath(content) ? asText(content) : undefined;
  const filename = detail("filename") ?? (path === undefined ? null : paths().basename(path));
  const isFile = filename != null || isKind(content, "BinaryString");
  const type = detail("content_type") ?? (isFile ? "application/octet-stream" : null);
  const head = [
    `Content-Disposition: form-data; name=${quoted(name)}${isFile ? `; filename=${quoted(asText(filename ?? name))}` : ""}`,
    ...(type == null ? [] : [`Content-Type: ${checkedHeaderValue("content-type", asText(type))}`]),
  ];
  return [
    encodeUtf8(`${head.join("\r\n")}\r\n\r\n`),
    path === undefined ? bytesOf(content) : readBytes(path),
  ];
}

export function multipartOf(fields: Keyed): { type: string; bytes: Uint8Array } {
  const boundary = `zuzu-${randomName(32)}`;
  const parts = fieldsOf(fields).flatMap(([name, value]) => [
    encodeUtf8(`--${boundary}\r\n`),
    ...partOf(name, value),
    encodeUtf8("\r\n"),
  ]);
  return {
    type: `multipart/form-data; boundary=${boundary}`,
    bytes: joinBytes([...parts, encodeUtf8(`--${boundary}--\r\n`)]),
  };
}
