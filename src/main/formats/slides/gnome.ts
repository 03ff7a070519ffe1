// GNOME's two kinds of XML: a timed <background>, and a list of <wallpapers> with light and dark files.
import { existsSync } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { attempt, CodedError, messageOf } from '../../../shared/errors';
import { hasExtension } from '../../../shared/file-names';
import { numberIn } from '../../../shared/lenient';
import type { TimedStep, Timeline } from '../../../shared/slides';
import type { Candidate, Part } from '../candidate';
import { fileOnDisk, readText } from '../imported/source-files';
import { isFolder } from '../wp/folder';
import { notOrdinary } from '../wp/read-error';
import { mediaIn } from './folder-media';
import { always, asTimedScene, bestSize, picturesOf } from './timed';
import { childrenOf, parseXml, textOf, type XmlElement } from './xml-tree';

const START_FIELDS = { year: 2000, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
/** A folder with more is somebody's data, and is not searched for wallpapers. */
const MOST_XML_FILES = 2000;

const invalid = (file: string, rest: string): CodedError =>
  new CodedError('invalid_manifest', `"${path.basename(file)}" ${rest}`);

export async function partsOf(given: string): Promise<Part[]> {
  return (await isFolder(given)) ? partsOfFolder(given) : wallpapersIn(given);
}

/** None unless its XML accounts for most of its pictures: a folder of photos may hold one too. */
async function partsOfFolder(folder: string): Promise<Part[]> {
  const names = (await readdir(folder).catch(() => [])).filter((n) => hasExtension(n, ['xml']));
  const [timed, listed]: [Part[], Part[]] = [[], []];
  let spare = 0;
  for (const name of names.length > MOST_XML_FILES ? [] : names) {
    const file = path.join(folder, name);
    await attempt(async () => {
      const root = await readXml(file);
      if (root?.name === 'background')
        spare += 2 * picturesOf({ light: timelineIn(root, file) }).length;
      (root?.name === 'background' ? timed : listed).push(...(await wallpapersIn(file)));
    });
  }
  // A list beside a timed wallpaper only names it again.
  const parts = timed.length > 0 ? timed : listed;
  spare ||= 4 * parts.length;
  const pictures = mediaIn(folder);
  for (; spare > 0; spare -= 1) if ((await pictures.next()).done) return parts;
  return [];
}

async function wallpapersIn(file: string): Promise<Part[]> {
  const root = await readXml(file);
  if (root?.name === 'background') return [{ name: file, inspect: () => inspectTimed(root, file) }];
  const listed = childrenOf(root?.name === 'wallpapers' ? root : undefined, 'wallpaper').filter(
    (entry) =>
      entry.attributes.deleted !== 'true' && !/^(\(none\))?$/.test(textOf(entry, 'filename')),
  );
  if (listed.length === 0) {
    throw invalid(
      file,
      'is XML, but no wallpaper of GNOME. Choose one that has a <background>, or <wallpapers> that name pictures.',
    );
  }
  return listed.map((entry) => ({
    name: listed.length > 1 ? `${file}: ${titleOf(entry)}` : file,
    inspect: () => inspectListed(entry, file),
  }));
}

async function readXml(file: string): Promise<XmlElement | undefined> {
  const source = await fileOnDisk(file, file);
  if (source.isLink) throw notOrdinary(file);
  const text = await readText(source);
  try {
    return parseXml(text);
  } catch (error) {
    throw invalid(file, `is not valid XML (${messageOf(error)}) Correct it, or download it again.`);
  }
}

async function inspectTimed(root: XmlElement, file: string): Promise<Candidate> {
  return asTimedScene({
    from: 'gnome',
    title: path.parse(file).name.replace(/[-_]timed$/i, ''),
    path: await realpath(file),
    schedule: { light: timelineIn(root, file) },
    sources: [file],
  });
}

function titleOf(entry: XmlElement): string {
  const untranslated = childrenOf(entry, 'name').find(({ attributes }) => !attributes['xml:lang']);
  const name = untranslated?.text.trim() ?? textOf(entry, '_name');
  return name || path.parse(textOf(entry, 'filename')).name;
}

async function inspectListed(entry: XmlElement, list: string): Promise<Candidate> {
  const sources = new Set<string>();
  async function timelineOf(written: string): Promise<Timeline> {
    const file = locate(written, list);
    if (!hasExtension(file, ['xml'])) return always(file);
    sources.add(file);
    return timelineIn(await readXml(file), file);
  }
  const [lightName, darkName] = [textOf(entry, 'filename'), textOf(entry, 'filename-dark')];
  const light = await timelineOf(lightName);
  const dark = darkName ? await timelineOf(darkName) : undefined;
  return asTimedScene({
    from: 'gnome',
    title: titleOf(entry),
    author: textOf(entry, 'artist'),
    path: `${await realpath(list)}#${lightName}`,
    schedule: { light, dark },
    sources: [...sources],
  });
}

function timelineIn(root: XmlElement | undefined, xml: string): Timeline {
  const pictureAt = (step: XmlElement, name: string): string => {
    const sizes = childrenOf(childrenOf(step, name)[0], 'size').map(({ text, attributes }) => ({
      file: text.trim(),
      width: Number(attributes.width ?? 1),
      height: Number(attributes.height ?? 1),
    }));
    const written = bestSize(sizes) ?? textOf(step, name);
    if (!written) throw invalid(xml, `has a <${step.name}> with no <${name}>. Name its picture.`);
    return locate(written, xml);
  };
  const steps = (root?.children ?? []).flatMap((step): TimedStep[] => {
    if (step.name !== 'static' && step.name !== 'transition') return [];
    const seconds = numberIn(textOf(step, 'duration')) ?? -1;
    if (seconds < 0)
      throw invalid(xml, `has a <${step.name}> with no <duration>. Give it seconds.`);
    if (seconds === 0) return [];
    return step.name === 'static'
      ? [{ file: pictureAt(step, 'file'), seconds }]
      : [{ file: pictureAt(step, 'from'), into: pictureAt(step, 'to'), seconds }];
  });
  if (steps.length === 0) throw invalid(xml, 'names no picture. Add a <static> with a <file>.');
  const [startTime] = childrenOf(root, 'starttime');
  const start = Object.entries(START_FIELDS).map(
    ([field, usual]) => numberIn(textOf(startTime, field)) ?? usual,
  );
  return { start, steps };
}

/**
 * A path is written for where its author installs it, and a download lies anywhere. So failing the
 * path itself, its longest end that is found beside the XML, or beside the XML's folder, is used.
 */
function locate(written: string, xml: string): string {
  const folder = path.dirname(path.resolve(xml));
  const segments = written.split('/').filter(Boolean);
  const ends = segments.map((_, at) => segments.slice(at).join('/'));
  const found = [
    path.resolve(folder, written.replace(/^~(?=\/)/, homedir)),
    ...ends.flatMap((end) => [path.join(folder, end), path.join(folder, '..', end)]),
  ].find((file) => existsSync(file));
  if (found) return found;
  throw new CodedError(
    'missing_entry',
    `"${path.basename(xml)}" names "${written}", which is not there. Put that file in the same folder.`,
  );
}
