// Names a file that Oddshell cannot use, and says what would work.
import { CodedError } from '../../shared/errors';

interface Family {
  /** What a file of each content type is. */
  names: Record<string, string | undefined>;
  cure: string;
  isMedia?: true;
}

const all = (types: string, name: (type: string) => string): Family['names'] =>
  Object.fromEntries(types.split(' ').map((type) => [type, name(type.toUpperCase())]));

const WHAT_WORKS = "Choose a picture, a video, a wallpaper's package or a .wp bundle.";

const FAMILIES: Family[] = [
  {
    names: all('cr2 cr3 nef arw dng orf rw2 raf', (type) => `a camera's RAW photo (${type})`),
    cure: 'Export it as a JPEG from your photo program, and choose that.',
    isMedia: true,
  },
  {
    names: {
      psd: 'a Photoshop document',
      xcf: 'a GIMP document',
      jxr: 'a JPEG XR picture',
      ...all('jp2 j2c jpx jpm', () => 'a JPEG 2000 picture'),
      ...all('ico icns cur', (type) => `an icon (${type})`),
      ...all('flif bpg ktx jls dcm', (type) => `a picture in the ${type} format`),
      ...all('ps eps', () => 'a PostScript drawing'),
      pdf: 'a PDF document',
    },
    cure: 'Export it as a PNG or a JPEG, and choose that.',
    isMedia: true,
  },
  {
    names: all(
      'mp1 mp2 mp3 m4a m4b aac ac3 ogg oga opus flac wav aif mid',
      (type) => `a sound file (${type}), with no picture`,
    ),
    cure: 'Choose a picture or a video.',
    isMedia: true,
  },
  { names: { swf: 'a Flash film' }, cure: 'Record it as an MP4, and choose that.', isMedia: true },
  {
    names: {
      rar: 'a RAR archive',
      '7z': 'a 7-Zip archive',
      gz: 'compressed with gzip',
      bz2: 'compressed with bzip2',
      xz: 'compressed with xz',
      zst: 'compressed with Zstandard',
      zip: 'a ZIP with no wallpaper or bundle that Oddshell can find',
    },
    cure: 'Unpack it, and choose the folder or the file that comes out.',
  },
  {
    names: {
      exe: 'a Windows program or screen saver, which Oddshell does not run',
      ...all('elf macho', () => 'a program, which Oddshell does not run'),
      ...all('deb rpm dmg apk', (type) => `a program's installer (${type})`),
      ...all('docx xlsx pptx odt ods odp odg rtf epub', (type) => `a document (${type})`),
      ...all('ttf otf ttc woff woff2', (type) => `a font (${type})`),
      ...all('json xml', (type) => `${type} data that describes no wallpaper`),
      html: 'a web page',
      text: 'a text file',
    },
    cure: WHAT_WORKS,
  },
  {
    names: all('lnk alias', () => 'a shortcut'),
    cure: 'Choose the file that it leads to.',
  },
  { names: { empty: 'empty' }, cure: 'Copy or download it again.' },
];

/** What a file of this content type is, and the cure, to follow its name. */
export function describeUnusable(type: string): string {
  const family = FAMILIES.find(({ names }) => names[type]);
  if (family) return `is ${family.names[type]}. ${family.cure}`;
  const what =
    type === 'unknown' ? 'no format that Oddshell knows' : `the ${type.toUpperCase()} format`;
  return `is in ${what}. ${WHAT_WORKS}`;
}

export function unusable(fileName: string, type: string): CodedError {
  const isMedia = FAMILIES.find(({ names }) => names[type])?.isMedia;
  const code = isMedia ? 'unsupported_media' : 'invalid_extension';
  return new CodedError(code, `"${fileName}" ${describeUnusable(type)}`);
}
