// A folder of pictures and videos as one wallpaper. Only its path is installed.
import { readdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import { settingField } from '../../../shared/bundle-settings';
import { CodedError } from '../../../shared/errors';
import { countOf } from '../../../shared/format';
import { NEXT_SLIDE } from '../../../shared/slides';
import type { Candidate, Part } from '../candidate';
import { importedScene } from '../imported/wallpaper';
import { BundleFiles } from '../wp/bundle-files';
import { explainReadError } from '../wp/read-error';
import { mediaIn, pathInside } from './folder-media';
import { checkSlide, MOST_BAD_IN_A_ROW } from './usable-media';

/** An author's folder has pictures too, and is told what it lacks. */
const AUTHORS_FILE = /^((manifest|package)\.json|(scene|widget)\.js)$/i;

const INTERVALS = [
  { unit: 'second', seconds: 1, counts: [3, 10, 30] },
  { unit: 'minute', seconds: 60, counts: [1, 5, 10, 15, 30] },
  { unit: 'hour', seconds: 3600, counts: [1, 3, 6] },
  { unit: 'day', seconds: 86_400, counts: [1] },
].flatMap(({ unit, seconds, counts }) =>
  counts.map((count) => ({ value: String(count * seconds), label: countOf(count, unit) })),
);

const SLIDESHOW_SETTINGS = [
  settingField('interval', 'select', 'Change every', { default: '300', options: INTERVALS }),
  settingField('shuffle', 'checkbox', 'Shuffle', { default: false }),
  settingField('videos', 'select', 'A video plays', {
    default: 'once',
    options: [
      { value: 'once', label: 'Once, to its end' },
      { value: 'interval', label: 'As long as a picture shows' },
    ],
  }),
  settingField(NEXT_SLIDE, 'button', 'Next picture'),
];

/** None if it is an author's folder, or holds no picture or video. */
export async function partsOf(folder: string): Promise<Part[]> {
  const names = await readdir(folder).catch(() => []);
  if (names.some((name) => AUTHORS_FILE.test(name)) || (await mediaIn(folder).next()).done)
    return [];
  return [{ name: folder, inspect: () => inspectSlideshow(folder) }];
}

async function inspectSlideshow(given: string): Promise<Candidate> {
  const folder = await realpath(given).catch(explainReadError(given));
  const title = path.basename(path.resolve(given)) || folder;
  await assertShowsSomething(folder, title);
  return {
    manifest: importedScene(
      title,
      { from: 'folder', kind: 'slideshow', feeds: [], poster: null },
      {
        description:
          'A slideshow of a folder and its subfolders. Its pictures and videos stay where they are, and are never copied or changed.',
        settingFields: SLIDESHOW_SETTINGS,
      },
    ),
    origin: { path: folder, workshopId: null },
    files: new BundleFiles([]),
    warnings: await linkWarnings(folder),
  };
}

/** It stops at the first good file, so that a large folder takes no longer than a small one. */
async function assertShowsSomething(folder: string, title: string): Promise<void> {
  const reasons: string[] = [];
  for await (const name of mediaIn(folder)) {
    // Only the running slideshow can ask what this computer plays.
    const type = await checkSlide(path.join(folder, name), name, () => Promise.resolve(true));
    if (type.ok) return;
    if (reasons.push(type.message) === MOST_BAD_IN_A_ROW) break;
  }
  throw new CodedError(
    'unsupported_media',
    `Nothing in "${title}" can be shown. ${reasons[0] ?? 'Put pictures or videos in it.'}`,
  );
}

async function linkWarnings(folder: string): Promise<string[]> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const { name } = entry;
    if (!entry.isSymbolicLink() || name.startsWith('.') || (await pathInside(folder, name)))
      continue;
    return [
      `Links such as "${name}" are not followed. Add the folder that one leads to as a slideshow of its own.`,
    ];
  }
  return [];
}
