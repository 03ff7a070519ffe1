// Our file in an app's partition, which says at which of the app's addresses its data is.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { jsonText } from '../../shared/lenient';
import { assertKnownFormat } from '../storage/format-version';
import { partitionFolder, PLACE_FILE } from '../storage/partitions';
import { writeWhole } from '../storage/write-whole';
import { spareSchema } from './spare';

const FORMAT = 1;
/** "shell" is where an app's data lay while it was a frame in the shell's page. */
const address = v.picklist(['shell', 'scheme', 'web']);
const recordSchema = v.object({
  at: address,
  toDelete: v.optional(address),
  spare: v.optional(spareSchema),
});

export type Address = v.InferOutput<typeof address>;
export type PlaceRecord = v.InferOutput<typeof recordSchema>;

const fileOf = (home: string, host: string): string =>
  path.join(partitionFolder(home, host), PLACE_FILE);

export function readPlace(home: string, host: string): PlaceRecord | undefined {
  const file = fileOf(home, host);
  const stored = v.safeParse(
    jsonText(v.looseObject({ format: v.number() })),
    existsSync(file) && readFileSync(file, 'utf8'),
  );
  if (!stored.success) return undefined;
  // First, as a newer format may have another shape.
  assertKnownFormat(file, stored.output.format, FORMAT);
  const record = v.safeParse(recordSchema, stored.output);
  return record.success ? record.output : undefined;
}

export function writePlace(home: string, host: string, record: PlaceRecord): Promise<void> {
  return writeWhole(fileOf(home, host), JSON.stringify({ format: FORMAT, ...record }));
}
