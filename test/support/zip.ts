import { crc32, deflateRawSync } from 'node:zlib';

export interface Entry {
  name: string | Buffer;
  data?: string | Buffer;
  stored?: boolean;
  mode?: number;
  flags?: number;
  crc?: number;
  declaredSize?: number;
}

/** Writes whatever it is told to. Zip libraries refuse the names and lies that these tests need. */
export function zip(entries: Entry[]) {
  const body: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = Buffer.from(entry.name);
    const data = Buffer.from(entry.data ?? '');
    const packed = entry.stored ? data : deflateRawSync(data);
    const common = Buffer.concat([
      u16(20, entry.flags ?? 0, entry.stored ? 0 : 8, 0, 0x21),
      u32(entry.crc ?? crc32(data), packed.length, entry.declaredSize ?? data.length),
      u16(name.length, 0),
    ]);
    const attributes = ((entry.mode ?? 0o100644) << 16) >>> 0;
    directory.push(
      u32(0x02014b50),
      u16(0x314),
      common,
      u16(0, 0, 0),
      u32(attributes, offset),
      name,
    );
    body.push(u32(0x04034b50), common, name, packed);
    offset += 4 + common.length + name.length + packed.length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    u32(0x06054b50),
    u16(0, 0, entries.length, entries.length),
    u32(listing.length, offset),
    u16(0),
  ];
  return Buffer.concat([...body, listing, ...end]);
}

const u16 = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const u32 = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
