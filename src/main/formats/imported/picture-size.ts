// A picture's size, from its header alone.
import { imageSize } from 'image-size';
import type { Size } from '../../../shared/geometry';

/** From this EXIF orientation on, a picture is stored on its side. */
const FIRST_SIDEWAYS_ORIENTATION = 5;
const TIFF_TAGS = { width: 256, height: 257, orientation: 274 };
/** What a browser gives an SVG that states no size. */
const USUAL_SVG_SIZE = { width: 300, height: 150 };

type Stored = Size & { orientation?: number };

/** image-size gives a HEIC's first tile, and reads on past the end of a TIFF's tags. */
const OWN_READERS: Record<string, ((bytes: Buffer) => Stored) | undefined> = {
  heic: heifSize,
  avif: heifSize,
  tif: tiffSize,
};

/** The way up that it is shown. Nothing if its header is damaged. */
export function pictureSize(type: string, bytes: Buffer): Size | undefined {
  try {
    const { width, height, orientation = 1 } = (OWN_READERS[type] ?? imageSize)(bytes);
    if (!(width * height > 0)) throw new Error('It has no size.');
    return orientation < FIRST_SIDEWAYS_ORIENTATION
      ? { width, height }
      : { width: height, height: width };
  } catch {
    return type === 'svg' ? USUAL_SVG_SIZE : undefined;
  }
}

function tiffSize(bytes: Buffer): Stored {
  const isLittleEndian = bytes[0] === 0x49;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read = (at: number, width: number): number => {
    if (width === 8) return Number(view.getBigUint64(at, isLittleEndian));
    return width === 4 ? view.getUint32(at, isLittleEndian) : view.getUint16(at, isLittleEndian);
  };
  const isBigTiff = read(2, 2) === 43;
  const [offsetBytes, countBytes] = isBigTiff ? [8, 8] : [4, 2];
  const directory = read(offsetBytes, offsetBytes);
  const tags = new Map<number, number>();
  for (let index = 0; index < read(directory, countBytes); index += 1) {
    const at = directory + countBytes + index * (4 + 2 * offsetBytes);
    const isShort = read(at + 2, 2) === 3;
    tags.set(read(at, 2), read(at + 4 + offsetBytes, isShort ? 2 : 4));
  }
  return {
    width: tags.get(TIFF_TAGS.width) ?? 0,
    height: tags.get(TIFF_TAGS.height) ?? 0,
    orientation: tags.get(TIFF_TAGS.orientation),
  };
}

/** The primary item's size, crop and rotation. HEIF's own rotation is the one that counts, not EXIF's. */
function heifSize(bytes: Buffer): Stored {
  const meta = boxIn(bytes, 'meta').subarray(4);
  const primary = boxIn(meta, 'pitm');
  const properties = boxIn(meta, 'iprp');
  const all = boxesIn(boxIn(properties, 'ipco'));
  const id = primary.readUIntBE(4, primary[0] === 0 ? 2 : 4);
  const indexes = propertyIndexes(boxIn(properties, 'ipma'), id);
  const own = new Map(all.filter((_, at) => indexes.includes(at + 1)));
  const [extent, crop] = [own.get('ispe'), own.get('clap')];
  const side = (index: number): number =>
    crop
      ? Math.round(crop.readUInt32BE(8 * index) / crop.readUInt32BE(8 * index + 4))
      : (extent?.readUInt32BE(4 + 4 * index) ?? 0);
  const isSideways = (own.get('irot')?.[0] ?? 0) % 2 === 1;
  return {
    width: side(0),
    height: side(1),
    orientation: isSideways ? FIRST_SIDEWAYS_ORIENTATION : 1,
  };
}

/** Counted from 1. The top bit of each only marks it as essential. */
function propertyIndexes(associations: Buffer, itemId: number): number[] {
  const idBytes = associations[0] === 0 ? 2 : 4;
  const indexBytes = associations.readUInt8(3) & 1 ? 2 : 1;
  for (let at = 8; ;) {
    const length = associations.readUInt8(at + idBytes);
    const first = at + idBytes + 1;
    const indexAt = (_: unknown, index: number): number =>
      associations.readUIntBE(first + index * indexBytes, indexBytes) % 2 ** (8 * indexBytes - 1);
    if (associations.readUIntBE(at, idBytes) === itemId) return Array.from({ length }, indexAt);
    at = first + length * indexBytes;
  }
}

function boxesIn(bytes: Buffer): [type: string, body: Buffer][] {
  const boxes: [string, Buffer][] = [];
  for (let at = 0, size; at + 8 <= bytes.length; at += size) {
    size = bytes.readUInt32BE(at);
    if (size === 1) size = Number(bytes.readBigUInt64BE(at + 8));
    if (size < 8) break;
    boxes.push([bytes.toString('latin1', at + 4, at + 8), bytes.subarray(at + 8, at + size)]);
  }
  return boxes;
}

function boxIn(bytes: Buffer, type: string): Buffer {
  return boxesIn(bytes).find(([found]) => found === type)?.[1] ?? Buffer.of();
}
