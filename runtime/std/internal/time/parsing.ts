/** Reading times. Each notation is a regular expression whose groups are named for the parts that they hold. */
import { type Exception, failure } from "../../../core.js";
import { daysInMonth, HOUR, MINUTE, MONTHS, type Wall, wallOf, WEEKDAYS } from "./calendar.js";
import { DIRECTIVE, SHORTHANDS } from "./strftime.js";
import { instantOf, TimeZone, toZone } from "./zone.js";

type Part =
  | "year"
  | "shortYear"
  | "month"
  | "monthName"
  | "day"
  | "dayOfYear"
  | "hour"
  | "minute"
  | "second"
  | "meridiem"
  | "zone"
  | "epoch";
type Parts = Partial<Record<Part, string>>;

export interface Notation {
  readonly forms: readonly RegExp[];
  /** Completes "expected ...". */
  readonly description: string;
}

export const STANDARD_NOTATION: Notation = {
  description: "ISO 8601, as in 2026-05-08T12:00:00Z, or a mail or HTTP date",
  forms: [
    /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?:[T ](?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))? ?(?<zone>Z|UTC|[+-][\d:]+)?)?$/i,
    /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)T(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d(?:[.,]\d+)?)?(?<zone>Z|[+-]\d+)?$/i,
    // RFC 5322, and the two older forms that HTTP allows.
    /^(?:[a-z]+,?\s+)?(?<day>\d\d?)[\s-]+(?<monthName>[a-z]+)[\s-]+(?:(?<year>\d{4})|(?<shortYear>\d\d))\s+(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d))?(?:\s+(?<zone>[a-z]+|[+-]\d{4}))?(?:\s*\([^()]*\))?$/i,
    /^[a-z]{3} (?<monthName>[a-z]{3}) +(?<day>\d\d?) (?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d) (?<year>\d{4})$/i,
  ],
};

/** The names that mail allows for offsets. */
// prettier-ignore
const MAIL_ZONES: Readonly<Partial<Record<string, string>>> = {
  Z: "UTC", UT: "UTC", UTC: "UTC", GMT: "UTC",
  EST: "-05", EDT: "-04", CST: "-06", CDT: "-05", MST: "-07", MDT: "-06", PST: "-08", PDT: "-07",
};

function namesPattern(names: readonly string[]): string {
  return [...names, ...names.map((name) => name.slice(0, 3))].join("|");
}

/** The part that a directive reads, if it is one that matters, and how it is written. */
function readerOf(letter: string): readonly [Part | undefined, string] | undefined {
  switch (letter) {
    case "Y":
      return ["year", "\\d{4}"];
    case "y":
      return ["shortYear", "\\d\\d"];
    case "m":
      return ["month", "\\d\\d?"];
    case "b":
    case "B":
      return ["monthName", namesPattern(MONTHS)];
    case "d":
    case "e":
      return ["day", " ?\\d\\d?"];
    case "j":
      return ["dayOfYear", "\\d{1,3}"];
    case "H":
    case "I":
    case "k":
    case "l":
      return ["hour", " ?\\d\\d?"];
    case "M":
      return ["minute", "\\d\\d?"];
    case "S":
      return ["second", "\\d\\d?(?:\\.\\d+)??"];
    case "p":
    case "P":
      return ["meridiem", "[ap]m"];
    case "s":
      return ["epoch", "-?\\d+(?:\\.\\d+)??"];
    case "z":
      return ["zone", "Z|[+-]\\d\\d(?::?\\d\\d)?"];
    case "Z":
      return ["zone", "[a-z][\\w/+-]*|[+-]\\d\\d:\\d\\d"];
    case "a":
    case "A":
      return [undefined, namesPattern(WEEKDAYS)];
    case "u":
    case "w":
      return [undefined, "[0-7]"];
    case "%":
      return [undefined, "%"];
    default:
      return undefined;
  }
}

/** The notation of a `strptime` pattern. Case is ignored, and white space matches any amount of it. */
export function notationOf(pattern: string): Notation {
  const seen = new Set<Part>();
  const source = pattern
    .replace(DIRECTIVE, (directive, _flag, letter: string) => SHORTHANDS[letter] ?? directive)
    .trim()
    .replace(/%[-_0:]?(.?)|\s+|[^\w\s]/gs, (piece, letter: string | undefined) => {
      if (letter === undefined) return piece.trim() === "" ? "\\s*" : `\\${piece}`;
      const [part, written] = readerOf(letter) ?? [];
      if (!written) throw failure(`Cannot read times with '${pattern}': '${piece}' is not a known directive`);
      // Of a part that is given twice, the first counts.
      return part && seen.size < seen.add(part).size ? `(?<${part}>${written})` : `(?:${written})`;
    });
  return { forms: [new RegExp(`^${source}$`, "i")], description: `'${pattern}'` };
}

/** The text's own zone fixes the instant, and `wantedZone` how it is shown. Either stands in for the other. */
export function parseTime(
  text: string,
  { forms, description }: Notation,
  wantedZone: TimeZone | undefined,
  fallbackZone?: TimeZone,
): { epoch: number; timezone: TimeZone } {
  const refusal = (cause: string): Exception => failure(`Cannot parse the time '${text}': ${cause}`);
  let match: RegExpExecArray | null = null;
  for (const form of forms) match ??= form.exec(text.trim());
  if (!match) throw refusal(`expected ${description}`);
  const parts: Parts = match.groups ?? {};
  const ownZone = parts.zone === undefined ? undefined : zoneCalled(parts.zone);
  if (parts.epoch) return { epoch: Number(parts.epoch), timezone: wantedZone ?? toZone(ownZone) };
  const zone = ownZone ?? wantedZone ?? fallbackZone;
  if (!zone) throw refusal('it has no zone, so it requires a timezone, as in timezone: "UTC"');
  const seconds = Number(parts.second?.replace(",", ".") ?? 0);
  return {
    epoch: instantOf(wallFrom(parts, Math.floor(seconds), refusal), zone) + (seconds % 1),
    timezone: wantedZone ?? zone,
  };
}

function zoneCalled(written: string): TimeZone {
  const name = MAIL_ZONES[written.toUpperCase()] ?? written;
  const zone = toZone(name);
  return /^[+-]/.test(name) ? TimeZone.offset(zone.$$offsetAt(0)) : zone;
}

/** What is not given is taken from the start of 1970. */
function wallFrom(parts: Parts, second: number, refusal: (cause: string) => Exception): Wall {
  const checked = (
    name: string,
    written: string | number | undefined,
    least: number,
    most: number,
  ): number => {
    const value = Number(written ?? least);
    if (value >= least && value <= most) return value;
    throw refusal(`the ${name} must be from ${least} to ${most}`);
  };
  const { shortYear, monthName, meridiem } = parts;
  const century = Number(shortYear) < 69 ? 2000 : 1900;
  const year = Number(parts.year ?? (shortYear ? century + Number(shortYear) : 1970));
  const named =
    monthName && MONTHS.findIndex((name) => name.toLowerCase().startsWith(monthName.toLowerCase())) + 1;
  if (named === 0) throw refusal(`'${monthName}' is not a month`);
  const month = checked("month", named ?? parts.month, 1, 12);
  const day =
    parts.dayOfYear && !parts.day
      ? checked("day of the year", parts.dayOfYear, 1, 337 + daysInMonth(year, 2))
      : checked("day", parts.day, 1, daysInMonth(year, month));
  const hour = meridiem
    ? (checked("hour", parts.hour, 1, 12) % 12) + (/^p/i.test(meridiem) ? 12 : 0)
    : checked("hour", parts.hour, 0, 23);
  // A leap second runs on into the next minute.
  const secondOfHour = checked("minute", parts.minute, 0, 59) * MINUTE + checked("second", second, 0, 60);
  return wallOf(year, month, day, hour * HOUR + secondOfHour);
}
