/** Checks the calendar and the zones against an implementation of Temporal. */
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { Duration, Time, TimeParser } from "../../time.js";

const ZONES = ["UTC", "Europe/London", "America/St_Johns", "Australia/Lord_Howe", "Pacific/Apia", "-03:30"];
const moments = fc.record({
  epoch: fc.integer({ min: 0, max: 2_100_000_000 }),
  timezone: fc.constantFrom(...ZONES),
});
const runs = { seed: 1, numRuns: 300 };

const referenceOf = ({ epoch, timezone }) =>
  Temporal.Instant.fromEpochMilliseconds(epoch * 1000).toZonedDateTimeISO(timezone);

test("a time reads as it does in Temporal, and parses back", () => {
  const pattern = "%A %e %B %Y, %r %z";
  fc.assert(
    fc.property(moments, (moment) => {
      const [time, reference] = [new Time(moment), referenceOf(moment)];
      expect(time.to_iso8601()).toBe(reference.toString({ timeZoneName: "never" }));
      expect([
        time.week(),
        time.week_year(),
        time.day_of_week(),
        time.day_of_year() + 1,
        time.month_last_day(),
      ]).toEqual([
        reference.weekOfYear,
        reference.yearOfWeek,
        reference.dayOfWeek,
        reference.dayOfYear,
        reference.daysInMonth,
      ]);
      const parsed = [
        Time.parse(time.to_iso8601()),
        Time.parse(time.to_rfc5322()),
        new TimeParser({ format: pattern }).parse(time.strftime(pattern)),
      ];
      expect(parsed.map((each) => each.epoch())).toEqual(parsed.map(() => moment.epoch));
    }),
    runs,
  );
});

test("a duration moves a time as it does in Temporal", () => {
  const durations = fc.record({ years: fc.nat(3), months: fc.nat(30), days: fc.nat(400), hours: fc.nat(50) });
  fc.assert(
    fc.property(moments, durations, fc.constantFrom("add", "subtract"), (moment, units, direction) => {
      const reference = referenceOf(moment);
      // Temporal has another rule for a time that the clocks skip.
      const wall = reference.toPlainDateTime()[direction]({ ...units, hours: 0 });
      fc.pre(wall.toZonedDateTime(moment.timezone).toPlainDateTime().equals(wall));
      const moved = new Time(moment)[direction](new Duration(units));
      expect(moved.epoch() * 1000).toBe(reference[direction](units).epochMilliseconds);
    }),
    runs,
  );
});

test("a day that a zone skipped leads to the start of the next", () => {
  const time = Time.parse("2011-12-29T12:00:00", { timezone: "Pacific/Apia" });
  expect(time.add_days(1).to_iso8601()).toBe("2011-12-31T00:00:00+14:00");
});
