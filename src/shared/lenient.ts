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
