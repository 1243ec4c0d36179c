import {
  defineClass,
  type Dict,
  dictOf,
  failure,
  type Fields,
  Instance,
  numberText,
  type PairList,
  type PathView,
  type PathViewable,
  toNumber,
  truthy,
} from "../../../core.js";
import { DAY, dayOfYear, daysInMonth, isoWeek, isoWeekday } from "./calendar.js";
import { type Reading, strftime } from "./strftime.js";
import { type TimeZone, toZone } from "./zone.js";

/** A little less than a Date can hold, to leave room for a zone's offset. */
const GREATEST_EPOCH = 8.6e12;
const JULIAN_DAY_OF_1970 = 2_440_587.5;

/** Options may be named, or come in a Dict. */
export function mergedOptions(options: Dict | undefined, named: PairList): Dict {
  return { ...options, ...dictOf(named.entries()) };
}

/** The half of Time that reads an instant in its zone. The other half makes new times. */
export class Moment extends Instance implements PathViewable {
  static {
    defineClass(this, {
      name: "Time",
      fields: { epoch: { isConstant: true }, timezone: { isConstant: true } },
      methods: {
        epoch: [],
        timezone: [],
        tzoffset: [],
        sec: [],
        min: [],
        hour: [],
        day_of_month: [],
        mon: [],
        month: [],
        year: [],
        yy: [],
        day: [],
        day_of_week: [],
        day_of_year: [],
        month_last_day: [],
        is_leap_year: [],
        week: [],
        week_year: [],
        julian_day: [],
        strftime: ["String"],
        hms: ["String?"],
        ymd: ["String?"],
        mdy: ["String?"],
        dmy: ["String?"],
        date: [],
        time: [],
        datetime: [],
        cdate: [],
        to_String: [],
        to_iso8601: [],
        to_rfc3339: [],
        to_rfc5322: ["Options?", "named"],
      },
    });
  }

  readonly $epoch: number;
  readonly $timezone: TimeZone;
  #reading: Reading | undefined;

  constructor({ epoch, timezone }: Fields = {}) {
    super();
    this.$epoch = epoch == null ? Math.floor(Date.now() / 1000) : toNumber(epoch);
    this.$timezone = toZone(timezone);
    if (!(Math.abs(this.$epoch) <= GREATEST_EPOCH)) {
      throw failure(`The time is out of range: ${numberText(this.$epoch)} seconds from 1970`);
    }
  }

  get $$reading(): Reading {
    if (this.#reading) return this.#reading;
    const epoch = Math.floor(this.$epoch);
    const offset = this.$timezone.$$offsetAt(epoch);
    const wall = new Date((epoch + offset) * 1000);
    return (this.#reading = { epoch, offset, wall, zoneName: this.$timezone.$name });
  }

  $$pathView(): PathView {
    const names = ["year", "month", "day", "hour", "min", "sec"] as const;
    return { attributes: () => names.map((name) => [name, this[name]()]) };
  }

  epoch(): number {
    return this.$epoch;
  }

  timezone(): TimeZone {
    return this.$timezone;
  }

  tzoffset(): number {
    return this.$$reading.offset;
  }

  sec(): number {
    return this.$$reading.wall.getUTCSeconds();
  }

  min(): number {
    return this.$$reading.wall.getUTCMinutes();
  }

  hour(): number {
    return this.$$reading.wall.getUTCHours();
  }

  day_of_month(): number {
    return this.$$reading.wall.getUTCDate();
  }

  mon(): number {
    return this.$$reading.wall.getUTCMonth() + 1;
  }

  month(): number {
    return this.mon();
  }

  year(): number {
    return this.$$reading.wall.getUTCFullYear();
  }

  yy(): string {
    return this.strftime("%y");
  }

  day(): string {
    return this.strftime("%a");
  }

  day_of_week(): number {
    return isoWeekday(this.$$reading.wall);
  }

  day_of_year(): number {
    return dayOfYear(this.$$reading.wall);
  }

  month_last_day(): number {
    return daysInMonth(this.year(), this.mon());
  }

  is_leap_year(): boolean {
    return daysInMonth(this.year(), 2) === 29;
  }

  week(): number {
    return isoWeek(this.$$reading.wall).week;
  }

  week_year(): number {
    return isoWeek(this.$$reading.wall).year;
  }

  julian_day(): number {
    return this.$epoch / DAY + JULIAN_DAY_OF_1970;
  }

  strftime(pattern: string): string {
    return strftime(pattern, this.$$reading);
  }

  hms(separator = ":"): string {
    return this.#joined(["%H", "%M", "%S"], separator);
  }

  ymd(separator = "-"): string {
    return this.#joined(["%Y", "%m", "%d"], separator);
  }

  mdy(separator = "-"): string {
    return this.#joined(["%m", "%d", "%Y"], separator);
  }

  dmy(separator = "-"): string {
    return this.#joined(["%d", "%m", "%Y"], separator);
  }

  date(): string {
    return this.ymd();
  }

  time(): string {
    return this.hms();
  }

  datetime(): string {
    return this.strftime("%Y-%m-%dT%H:%M:%S");
  }

  cdate(): string {
    return this.strftime("%c");
  }

  to_String(): string {
    return this.datetime();
  }

  to_iso8601(): string {
    return this.datetime() + this.strftime("%:z");
  }

  to_rfc3339(): string {
    return this.to_iso8601();
  }

  to_rfc5322(options: Dict | undefined, named: PairList): string {
    const hasWeekday = truthy(mergedOptions(options, named).include_weekday ?? true);
    return this.strftime(`${hasWeekday ? "%a, " : ""}%d %b %Y %T %z`);
  }

  #joined(directives: readonly string[], separator: string): string {
    return directives.map((directive) => this.strftime(directive)).join(separator);
  }
}
