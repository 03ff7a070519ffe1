// A copy of the localStorage that was moved, kept until a later start has found the move on the disk.
import { createHash } from 'node:crypto';
import * as v from 'valibot';

export const spareSchema = v.object({
  items: v.string(),
  receipt: v.string(),
  /** The hash of the leftovers that the move wrote over. */
  replaced: v.string(),
});

export type Spare = v.InferOutput<typeof spareSchema>;

export function hashOfItems(items: string): string {
  return createHash('sha256').update(items).digest('hex');
}

/** Anything but the leftovers or a part of the copy is the app's own later work, which must stay. */
export function isUnfinishedCopy(found: string, { items, replaced }: Spare): boolean {
  const entriesOf = (text: string): [string, string][] => JSON.parse(text) as [string, string][];
  const moved = new Map(entriesOf(items));
  return (
    hashOfItems(found) === replaced ||
    entriesOf(found).every(([key, value]) => moved.get(key) === value)
  );
}
