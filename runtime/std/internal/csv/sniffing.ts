import type { Dict } from "../../../core.js";
import { type Lines, linesOfText } from "./lines.js";
import type { Options } from "./options.js";
import { Records } from "./records.js";
import { remaining } from "./rows.js";

const SEPARATORS = [",", "\t", ";", "|"];
const SAMPLE_LINES = 50;

/** Chooses the separator that gives most records the same number of fields, and of those the most fields. */
export function sniff(lines: Lines, options: Options): Dict {
  const sample = [...remaining(() => (lines.number < SAMPLE_LINES ? lines.next() : null))].join("");
  const given = options.names("sniff_candidates");
  const readings = (given?.length ? given : SEPARATORS).map((separator) => {
    const records = new Records(linesOfText(sample), options.with({ sep_char: separator }));
    const table = Array.from(
      remaining(() => records.next()),
      (record) => ("fields" in record ? record.fields : []),
    );
    const [first = []] = table;
    const agreeing = first.length > 1 ? table.filter((fields) => fields.length === first.length).length : 0;
    return { separator, first, agreeing };
  });
  const [best] = readings.sort((a, b) => b.agreeing - a.agreeing || b.first.length - a.first.length);
  const { separator = ",", first = [] } = best ?? {};
  return {
    sep_char: separator,
    headers: first.length > 0 && !first.some((field) => /^\s*[+-]?\d+(?:[.,]\d+)?\s*$/.test(field)),
    quote_char: options.text("quote_char") ?? '"',
  };
}
