// What GNOME's and KDE's wallpapers are both read into.
import path from 'node:path';
import { CodedError } from '../../../shared/errors';
import { oneLine } from '../../../shared/format';
import { PACKAGE_FOLDER, type Imported } from '../../../shared/imported';
import type { Schedule, Timeline } from '../../../shared/slides';
import type { Candidate } from '../candidate';
import { MAX_PACKAGE_FILES } from '../imported/limits';
import { checkPicture } from '../imported/picture';
import { fileOnDisk, tooManyPackageFiles, type SourceFile } from '../imported/source-files';
import { asScene } from '../imported/wallpaper';
import { notOrdinary } from '../wp/read-error';

export interface TimedWallpaper {
  from: Imported['from'];
  title: string;
  author?: string;
  /** What tells it from every other. */
  path: string;
  /** Its files are paths on the disk. */
  schedule: Schedule;
  /** The files that hold its times, so that a change to them is an update. */
  sources?: string[];
}

export interface Sized {
  file: string;
  width: number;
  height: number;
}

export const always = (file: string): Timeline => ({
  start: [],
  steps: [{ file, seconds: 86_400 }],
});

/** The largest of those whose shape is nearest to most displays'. */
export function bestSize(sizes: Sized[]): string | undefined {
  const misfit = ({ width, height }: Sized): number =>
    Math.round(Math.abs(Math.log(width / height / (16 / 9))) * 4);
  return sizes.toSorted((a, b) => misfit(a) - misfit(b) || b.width - a.width)[0]?.file;
}

export function picturesOf({ light, dark }: Schedule): string[] {
  const steps = [...light.steps, ...(dark?.steps ?? [])];
  return [...new Set(steps.flatMap(({ file, into = file }) => [file, into]))];
}

/** Its pictures are copied. With only one, it is a picture like any other. */
export async function asTimedScene(wallpaper: TimedWallpaper): Promise<Candidate> {
  const { schedule, sources = [], ...common } = wallpaper;
  const places = picturesOf(schedule);
  if (places.length > MAX_PACKAGE_FILES) throw tooManyPackageFiles(common.title);
  const pictures = new Map<string, SourceFile>();
  for (const place of places) {
    const picture = await sourceAt(place, pictures.size);
    await checkPicture({ ...picture, name: path.basename(place) });
    pictures.set(place, picture);
  }
  const [entry, ...others] = pictures.values();
  if (!entry) throw new CodedError('missing_entry', `"${common.title}" names no picture. Add one.`);
  if (others.length === 0) return asScene({ ...common, kind: 'picture', feeds: [], entry });

  const installed = (place: string): string => `${PACKAGE_FOLDER}/${pictures.get(place)?.name}`;
  const asInstalled = ({ start, steps }: Timeline): Timeline => ({
    start,
    steps: steps.map(({ file, into, seconds }) => ({
      file: installed(file),
      into: into && installed(into),
      seconds,
    })),
  });
  const { light, dark } = schedule;
  const follows = [light.steps.length > 1 && 'the time of day', dark && 'dark mode'];
  return asScene({
    ...common,
    kind: 'timed',
    description: `It changes with ${follows.filter(Boolean).join(' and ') || 'the time of day'}.`,
    feeds: [],
    entry,
    poster: entry,
    files: [
      ...others,
      ...(await Promise.all(sources.map((file, at) => sourceAt(file, pictures.size + at)))),
    ],
    schedule: { light: asInstalled(light), dark: dark && asInstalled(dark) },
  });
}

/** Numbered, since a light and a dark picture often have one name. */
async function sourceAt(place: string, index: number): Promise<SourceFile> {
  const name = oneLine(path.basename(place)).replaceAll('\\', ' ');
  const source = await fileOnDisk(place, `${index + 1}/${name}`);
  if (source.isLink) throw notOrdinary(place);
  return source;
}
