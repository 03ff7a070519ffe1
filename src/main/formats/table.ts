// Every kind of file that Oddshell imports. The picker, a drop, the CLI and the installers all read this.
import { hasExtension } from '../../shared/file-names';
import {
  ANY_VIDEO_EXTENSIONS,
  PICTURE_EXTENSIONS,
  PICTURE_FORMATS,
  VIDEO_FORMATS,
} from '../../shared/media-formats';
import { SHADER_EXTENSIONS } from '../../shared/shader';
import type { Workspace } from '../../shared/workspace';
import type { Part } from './candidate';

/** How the installers have the system open a format's files with Oddshell. */
export interface Association {
  mimeType: string;
  /** Its name in the Windows registry. */
  programId: string;
  /** Linux sniffs a file's content to settle a dispute over its name. */
  contentType: 'application/zip' | 'application/json';
}

/** It gives no parts for what turns out not to be its own, and the next reader is asked. */
interface PartsReader {
  partsOf(file: string): Promise<Part[]>;
}

type Reader = PartsReader | { workspaceOf(file: string): Promise<Workspace> };

/** Text has no signature, so these content types are guesses. */
const TEXT_TYPES = ['svg', 'html', 'xml', 'json', 'text'];

export interface Format {
  description: string;
  /** In lower case. */
  extensions: readonly string[];
  /** The types from `contentTypeOf` that it takes under any name. */
  contents?: readonly string[];
  /** Only for files that mean nothing to other programs. */
  association?: Association;
  /** Loaded when needed: the readers are most of our code, and most launches import nothing. */
  reader: () => Promise<Reader>;
}

export const FORMATS: Format[] = [
  {
    description: 'ODD bundle',
    extensions: ['wp'],
    association: {
      mimeType: 'application/x-odd-bundle',
      programId: 'Oddshell.Bundle',
      contentType: 'application/zip',
    },
    reader: () => import('./wp/inspect'),
  },
  {
    description: 'Set of Bazaar wares',
    extensions: ['wpbundle'],
    association: {
      mimeType: 'application/x-bazaar-bundle',
      programId: 'Oddshell.Wares',
      contentType: 'application/zip',
    },
    reader: () => import('./wpbundle'),
  },
  {
    description: 'ODD workspace',
    extensions: ['odd'],
    association: {
      mimeType: 'application/x-odd-workspace',
      programId: 'Oddshell.Workspace',
      contentType: 'application/json',
    },
    reader: () => import('./workspace'),
  },
  {
    description: 'Saved image of a Synapse app',
    extensions: ['tar', 'gz', 'tgz', 'oci'],
    contents: ['tar', 'tar.gz'],
    reader: () => import('./image/find-image'),
  },
  {
    description: 'Picture or video',
    extensions: [...PICTURE_EXTENSIONS, ...ANY_VIDEO_EXTENSIONS],
    contents: Object.keys({ ...PICTURE_FORMATS, ...VIDEO_FORMATS }),
    reader: () => import('./imported/media-file'),
  },
  {
    description: 'Timed wallpaper of GNOME',
    extensions: ['xml'],
    reader: () => import('./slides/gnome'),
  },
  {
    description: 'Lively or Wallpaper Engine package',
    extensions: ['zip'],
    contents: ['zip'],
    reader: () => import('./imported/packages'),
  },
  {
    description: 'Web page',
    extensions: ['html', 'htm'],
    contents: ['html', 'zip'],
    reader: () => import('./web/page'),
  },
  {
    description: 'Fragment shader',
    extensions: SHADER_EXTENSIONS,
    contents: ['text'],
    reader: () => import('./web/shader'),
  },
];

/** Asked in turn about a folder. */
export const FOLDER_READERS: (() => Promise<PartsReader>)[] = [
  () => import('./imported/packages'),
  () => import('./image/find-image'),
  () => import('./web/page'),
  () => import('./slides/kde'),
  () => import('./slides/gnome'),
  // Any folder may hold pictures, so this stays last.
  () => import('./slides/slideshow'),
];

export interface FileType extends Association {
  extension: string;
  description: string;
}

/** The files that are Oddshell's own: they open with a double click, and install wherever they are dropped. */
export const FILE_TYPES: FileType[] = FORMATS.flatMap(({ association, description, extensions }) =>
  association ? extensions.map((extension) => ({ ...association, description, extension })) : [],
);

export function formatNamed(fileName: string): Format | undefined {
  return FORMATS.find(({ extensions }) => hasExtension(fileName, extensions));
}

/**
 * The formats that a file may be in, with the likeliest first. Its content decides. Its name does
 * only for text, for Oddshell's own kinds of ZIP, and for saying what a damaged file should have been.
 */
export function formatsFor(fileName: string, contentType: string): Format[] {
  const named = formatNamed(fileName);
  const fitting = FORMATS.filter(({ contents }) => contents?.includes(contentType));
  if (!named) return fitting;
  // A server's error page that was saved as clip.mp4 must not become a web wallpaper.
  if (TEXT_TYPES.includes(contentType) || (named.association && contentType === 'zip'))
    return [named];
  const mayBeDamaged = named.association ?? ['unknown', 'empty', 'gz'].includes(contentType);
  return fitting.length === 0 && mayBeDamaged ? [named] : fitting;
}
