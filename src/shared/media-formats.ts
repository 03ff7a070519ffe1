// The formats of pictures and videos, by the type that `contentTypeOf` gives.

export interface MediaFormat {
  name: string;
  /** In lower case, with the usual one first. */
  extensions: readonly [string, ...string[]];
  /** Chromium cannot show it by itself: a picture needs a decoder of ours, and a video converting. */
  isForeign?: true;
}

type Formats = Record<string, MediaFormat | undefined>;

export const PICTURE_FORMATS: Formats = {
  png: { name: 'PNG', extensions: ['png'] },
  apng: { name: 'APNG', extensions: ['apng', 'png'] },
  jpg: { name: 'JPEG', extensions: ['jpg', 'jpeg', 'jfif'] },
  webp: { name: 'WebP', extensions: ['webp'] },
  avif: { name: 'AVIF', extensions: ['avif'] },
  gif: { name: 'GIF', extensions: ['gif'] },
  bmp: { name: 'BMP', extensions: ['bmp'] },
  svg: { name: 'SVG', extensions: ['svg'] },
  heic: { name: 'HEIC', extensions: ['heic', 'heif', 'hif'], isForeign: true },
  jxl: { name: 'JPEG XL', extensions: ['jxl'], isForeign: true },
  tif: { name: 'TIFF', extensions: ['tiff', 'tif'], isForeign: true },
};

/** The decoder of the foreign ones, among the host pages' files. */
export const DECODER_FILE = 'assets/magick.wasm.gz';

export const VIDEO_FORMATS: Formats = {
  mp4: { name: 'MP4', extensions: ['mp4', 'm4v', 'mov'] },
  m4v: { name: 'MP4', extensions: ['m4v', 'mp4'] },
  mov: { name: 'MOV', extensions: ['mov', 'mp4'] },
  webm: { name: 'WebM', extensions: ['webm', 'mkv'] },
  mkv: { name: 'MKV', extensions: ['mkv', 'webm'] },
  avi: { name: 'AVI', extensions: ['avi'], isForeign: true },
  asf: { name: 'WMV', extensions: ['wmv', 'asf'], isForeign: true },
  mpg: { name: 'MPEG', extensions: ['mpg', 'mpeg', 'vob'], isForeign: true },
  mts: { name: 'MPEG-TS', extensions: ['mts', 'm2ts'], isForeign: true },
  flv: { name: 'FLV', extensions: ['flv'], isForeign: true },
  f4v: { name: 'F4V', extensions: ['f4v'], isForeign: true },
  ogv: { name: 'Ogg', extensions: ['ogv'], isForeign: true },
  '3gp': { name: '3GP', extensions: ['3gp'], isForeign: true },
  '3g2': { name: '3G2', extensions: ['3g2'], isForeign: true },
  mxf: { name: 'MXF', extensions: ['mxf'], isForeign: true },
  rm: { name: 'RealMedia', extensions: ['rm', 'rmvb'], isForeign: true },
};

function extensionsOf(formats: Formats, { withForeign }: { withForeign: boolean }): string[] {
  const wanted = Object.values(formats).filter((format) => withForeign || !format?.isForeign);
  return [...new Set(wanted.flatMap((format) => format?.extensions ?? []))];
}

export const PICTURE_EXTENSIONS = extensionsOf(PICTURE_FORMATS, { withForeign: true });
/** Those that may play as they are. */
export const VIDEO_EXTENSIONS = extensionsOf(VIDEO_FORMATS, { withForeign: false });
export const ANY_VIDEO_EXTENSIONS = extensionsOf(VIDEO_FORMATS, { withForeign: true });
/** What the players show from wherever it lies. */
export const MEDIA_EXTENSIONS = [...PICTURE_EXTENSIONS, ...VIDEO_EXTENSIONS];
/** What a wallpaper's own page can show. */
export const BROWSER_MEDIA_EXTENSIONS = [
  ...extensionsOf(PICTURE_FORMATS, { withForeign: false }),
  ...VIDEO_EXTENSIONS,
];
export const FOREIGN_PICTURE_EXTENSIONS = PICTURE_EXTENSIONS.filter(
  (extension) => !BROWSER_MEDIA_EXTENSIONS.includes(extension),
);
