// Which of an import's videos are to be converted, and what the user is told of that.
import path from 'node:path';
import type { CanPlay } from '../../../shared/conversion';
import { attempt } from '../../../shared/errors';
import { hasExtension } from '../../../shared/file-names';
import type { MediaFacts } from '../../../shared/imported';
import { ANY_VIDEO_EXTENSIONS } from '../../../shared/media-formats';
import type { Candidate, Conversion } from '../candidate';
import type { Warnings } from '../wp/warnings';
import { Ffmpeg, GET_FFMPEG } from './ffmpeg';
import { HAS_NO_PICTURE, refusal } from './refusals';
import type { SourceFile } from './source-files';
import { checkVideo, type Obstacle } from './video';

const subject = ({ name, reason }: Conversion): string => `"${name}" ${reason}.`;

function lacksFfmpeg({ name, reason }: Conversion): Error {
  return refusal({ name }, `${reason}. ${GET_FFMPEG} and add it again, and Oddshell converts it.`);
}

/** For a wallpaper that is a video. One that can play nowhere is refused at once if there is no ffmpeg. */
export async function examineVideo(
  file: SourceFile,
): Promise<{ facts: Partial<MediaFacts>; conversions: Conversion[] }> {
  const { facts, obstacle } = await checkVideo(file);
  if (!obstacle) return { facts, conversions: [] };
  const conversion = { ...obstacle, name: file.name, isOptional: false };
  if (obstacle.needs) return { facts, conversions: [conversion] };
  const ffmpeg = await Ffmpeg.find();
  if (!ffmpeg) throw lacksFfmpeg(conversion);
  if (facts.width !== undefined || !file.path) return { facts, conversions: [conversion] };
  const probe = await ffmpeg.probe(file.path);
  if (!probe) throw refusal(file, HAS_NO_PICTURE);
  const { width, height, durationS } = probe;
  return { facts: { ...facts, width, height, durationS }, conversions: [conversion] };
}

/** A page may offer one video in several formats, and then needs only one of them to play. */
export async function examinePagesVideos(
  files: SourceFile[],
  warnings: Warnings,
): Promise<Conversion[]> {
  const stemOf = (name: string): string => name.slice(0, -path.extname(name).length);
  const playable = new Set<string>();
  const others: (Obstacle & { name: string })[] = [];
  for (const file of files.filter(({ name }) => hasExtension(name, ANY_VIDEO_EXTENSIONS))) {
    const video = await attempt(() => checkVideo(file));
    // A page's sound may be a WebM or an MP4 too.
    if (!video.ok && !video.message.endsWith(HAS_NO_PICTURE)) warnings.add(video.message);
    if (!video.ok) continue;
    const { obstacle } = video.value;
    if (obstacle) others.push({ ...obstacle, name: file.name });
    else playable.add(stemOf(file.name));
  }
  return others
    .filter(({ name }) => !playable.has(stemOf(name)))
    .map((other) => ({ ...other, isOptional: true }));
}

/** For a check that installs nothing, and so does not ask what this computer plays. */
export function describeConversions({ conversions = [] }: Candidate): string[] {
  return conversions.map((conversion) => {
    const when = conversion.needs ? 'On a computer that needs it' : 'As it is installed';
    return `${subject(conversion)} ${when}, Oddshell converts it with ffmpeg.`;
  });
}

/** Leaves only the conversions that this computer needs and can do, with a note for each video. */
export async function planConversions(candidate: Candidate, canPlay: CanPlay): Promise<Candidate> {
  const needed: Conversion[] = [];
  for (const conversion of candidate.conversions ?? [])
    if (!conversion.needs || !(await canPlay(conversion.needs))) needed.push(conversion);
  if (needed.length === 0 || (await Ffmpeg.find())) {
    const promise = 'Oddshell converts a copy with ffmpeg, which can take some minutes.';
    return {
      ...candidate,
      conversions: needed,
      notes: needed.map((each) => `${subject(each)} ${promise}`),
    };
  }
  const required = needed.find(({ isOptional }) => !isOptional);
  if (required) throw lacksFfmpeg(required);
  const cure = `The wallpaper runs, but that video will not look right. ${GET_FFMPEG} and add the wallpaper again, and Oddshell converts it.`;
  const notes = needed.map((each) => `${subject(each)} ${cure}`);
  return { ...candidate, conversions: [], notes, warnings: [...candidate.warnings, ...notes] };
}
