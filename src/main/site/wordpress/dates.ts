// WordPress writes a time as YYYY-MM-DDTHH:MM:SS, in the site's zone or in UTC, and names neither.
import { matching } from './rest/args';

const DATE_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(?<zone>Z|[+-]\d\d(:\d\d)?)?$/i;

// Stored dates sort as text, so their years have four digits in every zone.
const EARLIEST_MS = Date.UTC(1000, 0, 2);
const LATEST_MS = Date.UTC(9999, 11, 31);

export const stamp = (timeMs = Date.now()): string => new Date(timeMs).toISOString().slice(0, 19);

export const dateTime = matching(
  'date',
  (value) => parse(value) > EARLIEST_MS && parse(value) < LATEST_MS,
  'Invalid date.',
);

/** Takes a time that names no zone for UTC. */
function parse(value: string): number {
  const match = DATE_TIME.exec(value);
  if (!match) return NaN;
  const zone = (match.groups?.zone ?? 'Z').replace(/^[+-]\d\d$/, '$&:00');
  return Date.parse(`${value.slice(0, 10)}T${value.slice(11, 19)}${zone.toUpperCase()}`);
}

/** `timeZone` is that of a time which names none. Empty is UTC, as in the site's settings. */
export function toUtc(value: string | undefined, timeZone = ''): string | undefined {
  if (value === undefined) return undefined;
  const timeMs = parse(value);
  if (DATE_TIME.exec(value)?.groups?.zone) return stamp(timeMs);
  // The second look gets the offset right on the day that the clocks change.
  return stamp(timeMs - offsetMs(timeMs - offsetMs(timeMs, timeZone), timeZone));
}

/** A stored time as the pair of fields that a reply gives it in. */
export function bothZones(name: string, utc: string, timeZone: string): Record<string, string> {
  const timeMs = parse(utc);
  return { [name]: stamp(timeMs + offsetMs(timeMs, timeZone)), [`${name}_gmt`]: utc };
}

// Making one of these costs more than the rest of a post's reply.
const formats = new Map<string, Intl.DateTimeFormat>();

export function offsetMs(timeMs: number, timeZone: string): number {
  if (!timeZone) return 0;
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(timeMs)) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

export function isTimeZone(name: string): boolean {
  try {
    return Number.isFinite(offsetMs(0, name));
  } catch {
    return false;
  }
}
