/** The Gregorian calendar. A `Wall` is a reading of some zone's clocks, kept in the UTC fields of a Date. */

export type Wall = Date;

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
const DAY_MILLISECONDS = 86_400_000;

export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
// prettier-ignore
export const MONTHS = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];

/** Months count from 1. A month or a day that is out of range carries over. */
export function wallOf(year: number, month: number, day: number, secondOfDay = 0): Wall {
  // `Date.UTC` would take the years before 100 for the twentieth century.
  return new Date(new Date(0).setUTCFullYear(year, month - 1, day) + secondOfDay * 1000);
}

export function daysInMonth(year: number, month: number): number {
  return wallOf(year, month + 1, 0).getUTCDate();
}

/** Counts from 0. */
export function dayOfYear(wall: Wall): number {
  return Math.floor((wall.getTime() - wallOf(wall.getUTCFullYear(), 1, 1).getTime()) / DAY_MILLISECONDS);
}

/** Monday is 1, and Sunday 7. */
export function isoWeekday(wall: Wall): number {
  return wall.getUTCDay() || 7;
}

/** A week belongs to the year that holds its Thursday. */
export function isoWeek(wall: Wall): { year: number; week: number } {
  const thursday = shifted(wall, 0, 4 - isoWeekday(wall));
  return { year: thursday.getUTCFullYear(), week: Math.floor(dayOfYear(thursday) / 7) + 1 };
}

/** Adds the months and then the days. A month after 31 January is the last day of February. */
export function shifted(wall: Wall, months: number, days: number): Wall {
  const [year, month] = [wall.getUTCFullYear(), wall.getUTCMonth() + 1 + months];
  const day = Math.min(wall.getUTCDate(), daysInMonth(year, month)) + days;
  return new Date(new Date(wall).setUTCFullYear(year, month - 1, day));
}
