import {
  asText,
  callMethod,
  checkArity,
  defineClass,
  type Dict,
  instanceOf,
  isDict,
  isKind,
  type PairList,
  type Value,
} from "../../../core.js";
import { HOUR, MINUTE, shifted, type Wall } from "./calendar.js";
import { Duration } from "./duration.js";
import { mergedOptions, Moment } from "./moment.js";
import { parseTime, STANDARD_NOTATION } from "./parsing.js";
import { instantOf, TimeZone, toZone } from "./zone.js";

/** The `timezone` option, if it is given. */
export function zoneOption(options: Dict | undefined, named: PairList): TimeZone | undefined {
  const { timezone } = mergedOptions(options, named);
  return timezone == null ? undefined : toZone(timezone);
}

/** An instant, and the zone in which it is read. It never changes. */
export class Time extends Moment {
  static {
    defineClass(this, {
      name: "Time",
      fromPositional(args) {
        checkArity("new Time", args.length, 0, 2);
        const [epoch, options] = args;
        return isDict(epoch) ? epoch : { epoch, timezone: isDict(options) ? options.timezone : options };
      },
      statics: { parse: ["String", "Options?", "named"] },
      methods: {
        with_timezone: [toZone],
        reinterpret_timezone: [toZone],
        as_utc: [],
        as_local: [],
        add: [instanceOf(Duration)],
        subtract: [instanceOf(Duration)],
        add_seconds: ["Number"],
        add_minutes: ["Number"],
        add_hours: ["Number"],
        add_days: ["Number"],
        add_weeks: ["Number"],
        add_months: ["Number"],
        add_years: ["Number"],
        subtract_seconds: ["Number"],
        subtract_minutes: ["Number"],
        subtract_hours: ["Number"],
        subtract_days: ["Number"],
        subtract_weeks: ["Number"],
        subtract_months: ["Number"],
        subtract_years: ["Number"],
        elapsed_seconds_until: [instanceOf(Moment)],
        compare: [instanceOf(Moment)],
        is_before: [instanceOf(Moment)],
        is_after: [instanceOf(Moment)],
        format: ["Any"],
      },
    });
  }

  static parse(text: string, options: Dict | undefined, named: PairList): Time {
    return new Time(parseTime(text, STANDARD_NOTATION, zoneOption(options, named)));
  }

  /** The same instant. */
  with_timezone(timezone: TimeZone): Time {
    return new Time({ epoch: this.$epoch, timezone });
  }

  /** The same reading of the clock. */
  reinterpret_timezone(timezone: TimeZone): Time {
    return new Time({ epoch: this.#epochOf(this.$$reading.wall, timezone), timezone });
  }

  as_utc(): Time {
    return this.with_timezone(TimeZone.utc());
  }

  as_local(): Time {
    return this.with_timezone(TimeZone.local());
  }

  add(duration: Duration): Time {
    return this.#moved(duration, 1);
  }

  subtract(duration: Duration): Time {
    return this.#moved(duration, -1);
  }

  add_seconds(seconds: number): Time {
    return this.add(new Duration({ seconds }));
  }

  add_minutes(minutes: number): Time {
    return this.add(new Duration({ minutes }));
  }

  add_hours(hours: number): Time {
    return this.add(new Duration({ hours }));
  }

  add_days(days: number): Time {
    return this.add(new Duration({ days }));
  }

  add_weeks(weeks: number): Time {
    return this.add(new Duration({ weeks }));
  }

  add_months(months: number): Time {
    return this.add(new Duration({ months }));
  }

  add_years(years: number): Time {
    return this.add(new Duration({ years }));
  }

  subtract_seconds(seconds: number): Time {
    return this.subtract(new Duration({ seconds }));
  }

  subtract_minutes(minutes: number): Time {
    return this.subtract(new Duration({ minutes }));
  }

  subtract_hours(hours: number): Time {
    return this.subtract(new Duration({ hours }));
  }

  subtract_days(days: number): Time {
    return this.subtract(new Duration({ days }));
  }

  subtract_weeks(weeks: number): Time {
    return this.subtract(new Duration({ weeks }));
  }

  subtract_months(months: number): Time {
    return this.subtract(new Duration({ months }));
  }

  subtract_years(years: number): Time {
    return this.subtract(new Duration({ years }));
  }

  elapsed_seconds_until(other: Moment): number {
    return other.$epoch - this.$epoch;
  }

  compare(other: Moment): number {
    return Math.sign(this.$epoch - other.$epoch);
  }

  is_before(other: Moment): boolean {
    return this.$epoch < other.$epoch;
  }

  is_after(other: Moment): boolean {
    return this.$epoch > other.$epoch;
  }

  /** Takes a TimeFormat, or a `strftime` pattern. */
  format(format: Value): Value {
    return isKind(format, "Object") ? callMethod(format, "format", [this]) : this.strftime(asText(format));
  }

  /** Days and longer units move on the calendar, by whole steps. The rest is time that passes. */
  #moved({ $years, $months, $weeks, $days, $hours, $minutes, $seconds }: Duration, sign: 1 | -1): Time {
    const months = sign * Math.trunc($years * 12 + $months);
    const days = sign * Math.trunc($weeks * 7 + $days);
    const timezone = this.$timezone;
    const start =
      months === 0 && days === 0
        ? this.$epoch
        : this.#epochOf(shifted(this.$$reading.wall, months, days), timezone);
    return new Time({ epoch: start + sign * ($hours * HOUR + $minutes * MINUTE + $seconds), timezone });
  }

  /** A wall clock shows no fraction of a second, so this time's own is kept. */
  #epochOf(wall: Wall, timezone: TimeZone): number {
    return instantOf(wall, timezone) + (this.$epoch - this.$$reading.epoch);
  }
}
