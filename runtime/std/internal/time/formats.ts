import {
  asText,
  checkArity,
  defineClass,
  type Dict,
  type Fields,
  Instance,
  instanceOf,
  isDict,
  type PairList,
} from "../../../core.js";
import { type Notation, notationOf, parseTime, STANDARD_NOTATION } from "./parsing.js";
import { Time, zoneOption } from "./time.js";
import { TimeZone, toZone } from "./zone.js";

const ISO_8601 = "%Y-%m-%dT%H:%M:%S%:z";

/** A way both to write and to read times. Each standard format reads all of the standard notations. */
export class TimeFormat extends Instance {
  static {
    defineClass(this, {
      name: "TimeFormat",
      fields: { pattern: { isConstant: true }, timezone: { isConstant: true } },
      fromPositional(args) {
        checkArity("new TimeFormat", args.length, 0, 2);
        const [pattern, options] = args;
        return { pattern, timezone: isDict(options) ? options.timezone : null };
      },
      statics: { iso8601: [], rfc3339: [], rfc5322: [], strftime: ["String", "Options?", "named"] },
      methods: { format: [instanceOf(Time)], parse: ["String", "Options?", "named"] },
    });
  }

  readonly $pattern: string;
  readonly $timezone: TimeZone | null;
  /** Made on first use, as not every pattern that can be written can be read. */
  #notation: Notation | undefined;

  constructor({ pattern, timezone }: Fields = {}) {
    super();
    this.$pattern = asText(pattern ?? ISO_8601);
    this.$timezone = timezone == null ? null : toZone(timezone);
  }

  static #standard(pattern: string): TimeFormat {
    const format = new TimeFormat({ pattern });
    format.#notation = STANDARD_NOTATION;
    return format;
  }

  static iso8601(): TimeFormat {
    return TimeFormat.#standard(ISO_8601);
  }

  static rfc3339(): TimeFormat {
    return TimeFormat.#standard(ISO_8601);
  }

  static rfc5322(): TimeFormat {
    return TimeFormat.#standard("%a, %d %b %Y %T %z");
  }

  static strftime(pattern: string, options: Dict | undefined, named: PairList): TimeFormat {
    return new TimeFormat({ pattern, timezone: zoneOption(options, named) });
  }

  format(time: Time): string {
    return time.with_timezone(this.$timezone ?? time.$timezone).strftime(this.$pattern);
  }

  parse(text: string, options: Dict | undefined, named: PairList): Time {
    this.#notation ??= notationOf(this.$pattern);
    return new Time(
      parseTime(text, this.#notation, zoneOption(options, named) ?? this.$timezone ?? undefined),
    );
  }
}

/** Reads times by a `strptime` pattern. One without a zone is in UTC. */
export class TimeParser extends Instance {
  static {
    defineClass(this, {
      name: "TimeParser",
      fields: { format: { isConstant: true } },
      fromPositional(args) {
        checkArity("new TimeParser", args.length, 0, 1);
        return { format: args[0] };
      },
      methods: { parse: ["String"] },
    });
  }

  readonly $format: string;
  readonly #notation: Notation;

  constructor({ format }: Fields = {}) {
    super();
    this.$format = asText(format ?? "%Y-%m-%d");
    this.#notation = notationOf(this.$format);
  }

  parse(text: string): Time {
    return new Time(parseTime(text, this.#notation, undefined, TimeZone.utc()));
  }
}
