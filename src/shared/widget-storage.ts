import * as v from 'valibot';

export const storageCallSchema = v.variant('method', [
  v.object({ method: v.picklist(['get', 'remove']), key: v.string() }),
  v.object({ method: v.literal('set'), key: v.string(), value: v.unknown() }),
  v.object({ method: v.literal('keys') }),
  v.object({ method: v.literal('clear') }),
]);

export type StorageCall = v.InferOutput<typeof storageCallSchema>;
