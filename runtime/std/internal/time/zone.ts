import {
  asText,
  checkArity,
  defineClass,
  failure,
  type Fields,
  Instance,
  type Value,
} from "../../../core.js";
import { DAY, HOUR, MINUTE, type Wall } from "./calendar.js";

/** The seconds by which a zone's clocks are ahead of UTC at an instant. */
type OffsetRule = (epoch: number) => number;

/** Reads `+01`, `-0530` or `+05:30`. The offsets of the nineteenth century have seconds too. */
function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?(?::([0-5]\d))?$/.exec(text) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds);
  return sign === undefined ? undefined : sign === "-" ? 0 - size : size;
}

export function offsetText(offset: number, separator: string): string {
  const size = Math.abs(offset);
  const parts = [size / HOUR, (size % HOUR) / MINUTE, ...(size % MINUTE > 0 ? [size % MINUTE] : [])];
  return (
    (offset < 0 ? "-" : "+") + parts.map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(separator)
  );
}

/** The rules come from the host's time zone database, which only `Intl` can reach. */
function ruleOfRegion(timeZone: string): OffsetRule {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw failure(`Unknown time zone '${timeZone}': expected a name such as "Europe/London", or "+05:30"`);
  }
  // The text ends in "GMT-05:00", or in "GMT" alone.
  return (epoch) => parseOffset(format.format(epoch * 1000).split("GMT")[1] ?? "") ?? 0;
}

/** An `Intl` format takes long to make. */
const regionRules = /* @__PURE__ */ new Map<string, OffsetRule>();

function ruleOf(name: string): OffsetRule {
  const fixed = name === "UTC" || name === "Z" ? 0 : parseOffset(name);
  if (fixed !== undefined) return () => fixed;
  if (name === "local") return (epoch) => 0 - Math.round(new Date(epoch * 1000).getTimezoneOffset() * MINUTE);
  let rule = regionRules.get(name);
  if (!rule) regionRules.set(name, (rule = ruleOfRegion(name)));
  return rule;
}

export class TimeZone extends Instance {
  static {
    defineClass(this, {
      name: "TimeZone",
      fields: { name: { isConstant: true } },
      fromPositional(args) {
        checkArity("new TimeZone", args.length, 0, 1);
        return { name: args[0] };
      },
      statics: { utc: [], local: [], named: ["String"], offset: ["Integer"] },
      methods: { name: [], to_String: [] },
    });
  }

  readonly $name: string;
  readonly $$offsetAt: OffsetRule;

  constructor({ name }: Fields = {}) {
    super();
    this.$name = asText(name ?? "UTC");
    this.$$offsetAt = ruleOf(this.$name);
  }

  static utc(): TimeZone {
    return new TimeZone();
  }

  static local(): TimeZone {
    return new TimeZone({ name: "local" });
  }

  static named(name: string): TimeZone {
    return new TimeZone({ name });
  }

  static offset(seconds: number): TimeZone {
    if (Math.abs(seconds) >= DAY)
      throw failure(`A zone's offset must be less than a day, got ${seconds} seconds`);
    return new TimeZone({ name: offsetText(seconds, ":") });
  }

  name(): string {
    return this.$name;
  }

  to_String(): string {
    return this.$name;
  }
}

/** A zone may be given by its name. */
export function toZone(name: Value): TimeZone {
  return name instanceof TimeZone ? name : new TimeZone({ name });
}

/** When the zone's clocks show `wall`: the earlier time if they show it twice, and the change if they skip it. */
export function instantOf(wall: Wall, { $$offsetAt: offsetAt }: TimeZone): number {
  const reading = wall.getTime() / 1000;
  if (Number.isNaN(reading)) return reading;
  const [before, after] = [offsetAt(reading - DAY), offsetAt(reading + DAY)];
  const fitting = [before, after].find((offset) => offsetAt(reading - offset) === offset);
  if (fitting !== undefined) return reading - fitting;
  let [early, late] = [reading - after, reading - before];
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (offsetAt(middle) === before) early = middle;
    else late = middle;
  }
  return late;
}
