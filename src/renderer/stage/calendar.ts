import type { Season, TimeOfDay } from '../../shared/scene-contract';

const BANDS: [tod: TimeOfDay, fromHour: number, toHour: number][] = [
  ['dawn', 5, 7],
  ['day', 7, 17],
  ['dusk', 17, 20],
];
const NIGHT: (typeof BANDS)[number] = ['night', 20, 29];

export function computeTod(date = new Date()): { tod: TimeOfDay; phase: number } {
  const sinceMidnight = date.getHours() + date.getMinutes() / 60;
  const hour = sinceMidnight < 5 ? sinceMidnight + 24 : sinceMidnight;
  const [tod, from, to] = BANDS.find(([, , end]) => hour < end) ?? NIGHT;
  return { tod, phase: (hour - from) / (to - from) };
}

export function computeSeason(date = new Date()): Season {
  const month = date.getMonth() + 1;
  const day = date.getDate();
  if (month === 10 && day >= 25) return 'halloween';
  if ((month === 12 && day >= 28) || (month === 1 && day <= 2)) return 'newYear';
  return (['winter', 'spring', 'summer', 'autumn'] as const)[Math.floor(month / 3) % 4] ?? 'winter';
}

/**
 * The guide promises "fall" and four seasons; ODD says "autumn" and adds two holidays. One string
 * cannot be both, so a scene hears the words that its own source uses.
 */
export function usesGuideSeasons(source: string): boolean {
  return /(['"`])fall\1|\bfall\s*:/.test(source) && !/\b(autumn|halloween|newYear)\b/.test(source);
}

export function asGuideSeason(season: Season): Season {
  if (season === 'autumn' || season === 'halloween') return 'fall';
  return season === 'newYear' ? 'winter' : season;
}
