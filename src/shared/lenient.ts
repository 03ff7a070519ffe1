import * as v from 'valibot';

/** A list from someone else's file: bad items are dropped, and anything else is an empty list. */
export function listOf<Item>(
  item: v.GenericSchema<unknown, Item>,
): v.GenericSchema<unknown, Item[]> {
  return v.pipe(
    v.optional(v.unknown(), []),
    v.transform((given) =>
      (Array.isArray(given) ? given : []).flatMap((candidate) => {
        const parsed = v.safeParse(item, candidate);
        return parsed.success ? [parsed.output] : [];
      }),
    ),
  );
}

export const optionalText = v.fallback(v.string(), '');

/** Text that holds JSON of this shape. */
export function jsonText<Output>(
  schema: v.GenericSchema<unknown, Output>,
): v.GenericSchema<string, Output> {
  return v.pipe(v.string(), v.parseJson(), schema);
}

/** A number, or text that is one. "1,5" has a decimal comma, but "1,500" could be either kind. */
export function numberIn(given: unknown): number | undefined {
  if (typeof given !== 'number' && typeof given !== 'string') return undefined;
  const text = String(given).trim();
  const isAmbiguous = /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text);
  const number = text === '' || isAmbiguous ? NaN : Number(text.replace(',', '.'));
  return Number.isFinite(number) ? number : undefined;
}

const SWITCH_WORDS = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

export function switchIn(given: unknown): boolean | undefined {
  if (typeof given === 'boolean') return given;
  if (typeof given === 'number') return given !== 0;
  return typeof given === 'string' ? SWITCH_WORDS.get(given.trim().toLowerCase()) : undefined;
}
