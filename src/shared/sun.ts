// Sunrise and sunset at a place on Earth, worked out here and never asked of a server.
import { getTimes } from 'suncalc';
import * as v from 'valibot';

const DAY_MS = 86_400_000;

const degrees = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(-most), v.maxValue(most));

/** North and east are positive. */
export const placeSchema = v.object({ latitude: degrees(90), longitude: degrees(180) });
export type Place = v.InferOutput<typeof placeSchema>;

export const PLACE_HINT = 'Give a latitude and a longitude, as in 52.52, 13.40 or 33.9 S 18.4 E.';

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const angle = (sides: string): string =>
  String.raw`([+-]?)(${NUMBER})(?:\s*°(?:\s*(${NUMBER})\s*['′’])?(?:\s*(${NUMBER})\s*["″”])?)?\s*([${sides}]?)`;
const PLACE = new RegExp(String.raw`^${angle('NS')}(?:[\s,;]+|(?<=[NS]))${angle('EW')}$`, 'i');

/** As maps and encyclopedias write it: in decimal degrees, or with minutes and seconds. */
export function placeIn(text: string): Place | undefined {
  const written = text.trim().replaceAll('−', '-');
  // Either of its commas could be a decimal one.
  if (/^[+-]?\d+,\d+,\d+$/.test(written)) return undefined;
  const parts = PLACE.exec(written)?.slice(1);
  const read = ([sign, ...rest]: (string | undefined)[]): number => {
    const [whole = 0, minutes = 0, seconds = 0] = rest.map((part) =>
      Number((part ?? '0').replace(',', '.')),
    );
    const isNegative = sign === '-' || /[SW]/i.test(rest[3] ?? '');
    return Number(((isNegative ? -1 : 1) * (whole + minutes / 60 + seconds / 3600)).toFixed(4));
  };
  const place = parts && { latitude: read(parts.slice(0, 5)), longitude: read(parts.slice(5)) };
  return v.is(placeSchema, place) ? place : undefined;
}

export const formatPlace = ({ latitude, longitude }: Place): string => `${latitude}, ${longitude}`;

/** `day` counts the place's own days. A night belongs to the day before it. */
export function daylightAt(
  { latitude, longitude }: Place,
  now: Date,
): { isUp: boolean; day: number } {
  const { sunrise, sunset, alwaysUp = false } = getTimes(now, latitude, longitude);
  const isUp = sunrise && sunset ? sunrise <= now && now < sunset : alwaysUp;
  const days = now.getTime() / DAY_MS + longitude / 360;
  return { isUp, day: Math.floor(isUp ? days : days - 0.5) };
}

/** By this computer's clock, so that the user can tell whether the place is right. */
export function describeSun({ latitude, longitude }: Place, now: Date): string {
  const noon = new Date(now.getFullYear(), now.getMonth(), now.getDate(), 12);
  const { sunrise, sunset, alwaysUp } = getTimes(noon, latitude, longitude);
  if (!sunrise || !sunset) return `Today the sun does not ${alwaysUp ? 'set' : 'rise'} there.`;
  const clock = (time: Date): string => time.toTimeString().slice(0, 5);
  return `Today the sun rises at ${clock(sunrise)} and sets at ${clock(sunset)}.`;
}
