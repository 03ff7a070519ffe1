// Whether a file ends before its own structure does, as an interrupted download leaves it.
// Bytes after the end are no fault: a phone's motion photo has a whole video there.
import type { Ranges } from './ranges';

const PNG_SIGNATURE_BYTES = 8;
const JPEG_START_OF_SCAN = 0xda;
const JPEG_END = Buffer.of(0xff, 0xd9);
const GIF_BLOCKS = { extension: 0x21, image: 0x2c };
const MATROSKA_MAGIC = '1a45dfa3';
/** The ISO boxes that hold or index frames. Any other that overruns is taken for trailing bytes. */
const NEEDED_BOXES = ['mdat', 'moov', 'moof', 'meta', 'jxlc', 'jxlp'];

/** Each gives the least length that the picture's structure needs, or throws if it reads past the end. */
const PICTURE_ENDS = {
  png: pngEnd,
  apng: pngEnd,
  jpg: jpegEnd,
  gif: gifEnd,
  webp: webpEnd,
  bmp: bmpEnd,
};

export async function isPictureCutShort(type: string, bytes: Buffer): Promise<boolean> {
  if (!Object.hasOwn(PICTURE_ENDS, type)) {
    const read = (start: number, end: number): Promise<Buffer> =>
      Promise.resolve(bytes.subarray(start, end));
    return hasCutBox({ sizeBytes: bytes.length, read });
  }
  try {
    return PICTURE_ENDS[type as keyof typeof PICTURE_ENDS](bytes) > bytes.length;
  } catch {
    return true;
  }
}

export async function isVideoCutShort(file: Ranges): Promise<boolean> {
  const isMatroska = (await file.read(0, 4)).toString('hex') === MATROSKA_MAGIC;
  return isMatroska ? hasCutElement(file) : hasCutBox(file);
}

function pngEnd(bytes: Buffer): number {
  for (let at = PNG_SIGNATURE_BYTES; ;) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    at += 12 + bytes.readUInt32BE(at);
    if (type === 'IEND') return at;
  }
}

/** The segments before the first scan are stepped over, as a thumbnail there has an end of its own. */
function jpegEnd(bytes: Buffer): number {
  let at = 2;
  while (bytes.readUInt16BE(at) !== 0xff00 + JPEG_START_OF_SCAN) {
    const isPadding = bytes[at] !== 0xff || bytes[at + 1] === 0xff;
    at += isPadding ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return bytes.includes(JPEG_END, at) ? at : Infinity;
}

/** Some encoders leave out the trailer byte, so the last whole block will do. */
function gifEnd(bytes: Buffer): number {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteBytes(bytes.readUInt8(10));
  let hasImage = false;
  while (bytes[at] === GIF_BLOCKS.extension || bytes[at] === GIF_BLOCKS.image) {
    const isImage = bytes[at] === GIF_BLOCKS.image;
    hasImage ||= isImage;
    at += isImage ? 11 + paletteBytes(bytes.readUInt8(at + 9)) : 2;
    for (let size; (size = bytes.readUInt8(at++)) > 0;) at += size;
  }
  return hasImage ? at : Infinity;
}

function webpEnd(bytes: Buffer): number {
  return 8 + bytes.readUInt32LE(4);
}

/** The file size in its header is often wrong, so the pixels are counted. */
function bmpEnd(bytes: Buffer): number {
  const pixelsAt = bytes.readUInt32LE(10);
  const isCompressed = ![0, 3].includes(bytes.readUInt32LE(30));
  if (isCompressed) return pixelsAt + bytes.readUInt32LE(34);
  const rowBytes = 4 * Math.ceil((bytes.readInt32LE(18) * bytes.readUInt16LE(28)) / 32);
  return pixelsAt + rowBytes * Math.abs(bytes.readInt32LE(22));
}

/** MP4, MOV, AVIF, HEIC, and a JPEG XL that has a container. No other file has such boxes. */
async function hasCutBox(file: Ranges): Promise<boolean> {
  for (let at = 0; at + 8 <= file.sizeBytes;) {
    const header = await file.read(at, at + 16);
    const short = header.readUInt32BE(0);
    if (short === 1 && header.length < 16) return true;
    const size = short === 1 ? Number(header.readBigUInt64BE(8)) : short;
    // A size of 0 means "to the end of the file".
    if (size < 8) return false;
    at += size;
    if (at > file.sizeBytes) return NEEDED_BOXES.includes(header.toString('latin1', 4, 8));
  }
  return false;
}

/** WebM and MKV: the EBML header, and then the segment. A live recording gives no size for that. */
async function hasCutElement(file: Ranges): Promise<boolean> {
  let at = 0;
  for (let count = 0; count < 2; count += 1) {
    // Both have an id of four bytes. The size's leading zeros say how many bytes it has.
    const field = await file.read(at + 4, at + 12);
    const width = Math.clz32(field[0] ?? 0) - 23;
    if (width > field.length) return true;
    const unknownSize = (1n << BigInt(7 * width)) - 1n;
    const size = BigInt(`0x${field.toString('hex', 0, width)}`) & unknownSize;
    if (size === unknownSize) return false;
    at += 4 + width + Number(size);
  }
  return at > file.sizeBytes;
}
