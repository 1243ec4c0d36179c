import {
  checkArity,
  defineClass,
  type Dict,
  type Fields,
  Instance,
  isDict,
  toNumber,
} from "../../../core.js";

const UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"] as const;

function eachUnit<T>(value: T): Record<(typeof UNITS)[number], T> {
  return Object.fromEntries(UNITS.map((unit) => [unit, value])) as Record<(typeof UNITS)[number], T>;
}

/** The units are kept apart, as a day is not always 24 hours. */
export class Duration extends Instance {
  static {
    defineClass(this, {
      name: "Duration",
      fields: eachUnit({ isConstant: true } as const),
      fromPositional(args) {
        checkArity("new Duration", args.length, 0, 2);
        const [seconds, units] = args;
        return isDict(seconds) ? seconds : { seconds, ...(units as Dict) };
      },
      statics: eachUnit(["Number"] as const),
      methods: eachUnit([] as const),
    });
  }

  readonly $years: number;
  readonly $months: number;
  readonly $weeks: number;
  readonly $days: number;
  readonly $hours: number;
  readonly $minutes: number;
  readonly $seconds: number;

  constructor({ years, months, weeks, days, hours, minutes, seconds }: Fields = {}) {
    super();
    this.$years = toNumber(years);
    this.$months = toNumber(months);
    this.$weeks = toNumber(weeks);
    this.$days = toNumber(days);
    this.$hours = toNumber(hours);
    this.$minutes = toNumber(minutes);
    this.$seconds = toNumber(seconds);
  }

  static years(years: number): Duration {
    return new Duration({ years });
  }

  static months(months: number): Duration {
    return new Duration({ months });
  }

  static weeks(weeks: number): Duration {
    return new Duration({ weeks });
  }

  static days(days: number): Duration {
    return new Duration({ days });
  }

  static hours(hours: number): Duration {
    return new Duration({ hours });
  }

  static minutes(minutes: number): Duration {
    return new Duration({ minutes });
  }

  static seconds(seconds: number): Duration {
    return new Duration({ seconds });
  }

  years(): number {
    return this.$years;
  }

  months(): number {
    return this.$months;
  }

  weeks(): number {
    return this.$weeks;
  }

  days(): number {
    return this.$days;
  }

  hours(): number {
    return this.$hours;
  }

  minutes(): number {
    return this.$minutes;
  }

  seconds(): number {
    return this.$seconds;
  }
}
