// What every format is read into, and how that becomes a scene.
import { createHash } from 'node:crypto';
import semver from 'semver';
import type { SettingField } from '../../../shared/bundle-settings';
import { oneLine } from '../../../shared/format';
import {
  DRAWN_PICTURE,
  PACKAGE_FOLDER,
  type Imported,
  type MediaFacts,
} from '../../../shared/imported';
import { withOneLineNames, type SceneManifest } from '../../../shared/manifest';
import { FIT_SETTING } from '../../../shared/media-settings';
import type { Candidate, Conversion } from '../candidate';
import { listensForClicks } from '../web/listeners';
import { BundleFiles } from '../wp/bundle-files';
import { Warnings } from '../wp/warnings';
import { examinePagesVideos, examineVideo } from './conversion-plan';
import { assertWithinLimit, MAX_PACKAGE_BYTES, MAX_UNCONVERTED_BYTES } from './limits';
import { checkPicture } from './picture';
import { slugOf } from './slug';
import { readRange, type SourceFile } from './source-files';

/** A poster up to this size is held in memory, for the install sheet to show. */
const SMALL_POSTER_BYTES = 2_000_000;
const LONGEST = { title: 200, description: 2000 };

const CATEGORIES = {
  picture: 'Pictures',
  video: 'Videos',
  web: 'Web wallpapers',
  slideshow: 'Slideshows',
  timed: 'Pictures',
};

export interface Wallpaper extends Pick<Imported, 'from' | 'kind' | 'feeds' | 'schedule'> {
  title: string;
  /** The real path of the file or the package. */
  path: string;
  workshopId?: string;
  author?: string;
  description?: string;
  tags?: string[];
  /** As its author wrote it. */
  version?: string;
  entry: SourceFile;
  poster?: SourceFile;
  /** For a page: all that it may load, and its controls. */
  files?: SourceFile[];
  fields?: SettingField[];
}

export async function asScene(wallpaper: Wallpaper, warnings = new Warnings()): Promise<Candidate> {
  const { from, kind, schedule, entry, author = '', description = '', tags = [] } = wallpaper;
  const name = nameOf(wallpaper.title);
  const poster = kind === 'picture' ? entry : wallpaper.poster;
  const files = [...new Set([entry, poster ?? entry, ...(wallpaper.files ?? [])])];
  const { facts, conversions } = await examine(wallpaper, files, warnings);
  const isSureToShrink = conversions.some(({ isOptional, needs }) => !isOptional && !needs);
  assertWithinLimit(name, files, isSureToShrink ? MAX_UNCONVERTED_BYTES : MAX_PACKAGE_BYTES);

  const feeds = [...wallpaper.feeds];
  // Some pages draw nothing until the first.
  if (await listensForClicks(wallpaper.files ?? [])) {
    feeds.push('clicks');
    warnings.add(
      'It listens for clicks, which it gets once you allow them in its details, or with "oddshell access SLUG --allow clicks".',
    );
  }

  const installedName = ({ name }: SourceFile): string => `${PACKAGE_FOLDER}/${name}`;
  const stamps = files.map((file) => `${file.name} ${file.stamp}`).join('\n');
  // Few packages have a version, and those that do seldom raise it.
  const build = createHash('sha256').update(stamps).digest('hex').slice(0, 6);
  const imported = {
    from,
    kind,
    feeds,
    schedule,
    poster: poster ? installedName(poster) : null,
    ...facts,
  };
  const manifest = importedScene(name, imported, {
    version: `${versionOf(wallpaper)}+${build}`,
    author: author.slice(0, LONGEST.title),
    description: description.slice(0, LONGEST.description),
    tags,
    entry: installedName(entry),
    settingFields: kind === 'web' ? wallpaper.fields : [FIT_SETTING],
  });

  const held = poster && poster.sizeBytes <= SMALL_POSTER_BYTES ? poster : undefined;
  return {
    manifest,
    origin: { path: wallpaper.path, workshopId: wallpaper.workshopId ?? null },
    files: new BundleFiles(
      held ? [{ name: installedName(held), bytes: await readRange(held, 0, Infinity) }] : [],
    ),
    streamed: files
      .filter((file) => file !== held)
      .map((file) => ({ ...file, name: installedName(file) })),
    conversions,
    warnings: warnings.list(),
  };
}

async function examine(
  { kind, entry }: Wallpaper,
  files: SourceFile[],
  warnings: Warnings,
): Promise<{ facts?: Partial<MediaFacts>; conversions: Conversion[] }> {
  if (kind === 'video') return examineVideo(entry);
  if (kind === 'web') return { conversions: await examinePagesVideos(files, warnings) };
  return { facts: await checkPicture(entry), conversions: [] };
}

const nameOf = (title: string): string =>
  oneLine(title.normalize('NFC')).trim().slice(0, LONGEST.title);

/** What the manifests of all imports have in common. */
export function importedScene(
  title: string,
  imported: Imported,
  own: Partial<SceneManifest>,
): SceneManifest {
  const name = nameOf(title);
  return withOneLineNames({
    type: 'scene',
    slug: slugOf(name),
    name,
    label: name,
    version: '1.0.0',
    author: '',
    description: '',
    category: CATEGORIES[imported.kind],
    tags: [],
    entry: '',
    preview: DRAWN_PICTURE,
    wallpaper: DRAWN_PICTURE,
    fallbackColor: '#000',
    heroSafe: true,
    added: '',
    imported,
    ...own,
  });
}

/** Both programs write 0 for a wallpaper that was never updated. */
function versionOf({ version = '' }: Wallpaper): string {
  const read = semver.coerce(version.replace(',', '.'))?.version ?? '0.0.0';
  return read === '0.0.0' ? '1.0.0' : read;
}
