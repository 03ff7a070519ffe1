import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { ConversionProgress } from '../../../shared/conversion';
import { CodedError, messageOf } from '../../../shared/errors';
import { PACKAGE_FOLDER } from '../../../shared/imported';
import type { SceneManifest } from '../../../shared/manifest';
import { inScratchFolder } from '../../system/scratch-folder';
import { warnUser } from '../../system/user-warning';
import type { Candidate, Conversion, StreamedFile } from '../candidate';
import { BundleFiles } from '../wp/bundle-files';
import { Ffmpeg, GET_FFMPEG } from './ffmpeg';
import { assertWithinLimit } from './limits';
import { HAS_NO_PICTURE, refusal } from './refusals';
import { fileOnDisk, type SourceFile } from './source-files';
import { checkVideo } from './video';

export interface Converting {
  signal?: AbortSignal;
  onProgress?: (progress: ConversionProgress) => void;
}

/**
 * Gives `work` the candidate with its videos converted. They lie in `scratchParent` until it has
 * finished, since the system's own temporary folder may be in memory.
 */
export function withConverted<Result>(
  { conversions = [], ...given }: Candidate,
  scratchParent: string | undefined,
  converting: Converting,
  work: (converted: Candidate) => Promise<Result>,
): Promise<Result> {
  return inScratchFolder(async (folder) => {
    let candidate: Candidate = given;
    for (const [index, conversion] of conversions.entries()) {
      try {
        const video = await convert(
          candidate,
          conversion,
          path.join(folder, String(index)),
          converting,
        );
        candidate = await withVideo(candidate, conversion, video);
      } catch (error) {
        if (converting.signal?.aborted) throw new CodedError('cancelled', 'Nothing was installed.');
        if (!conversion.isOptional) throw error;
        warnUser(messageOf(error));
      }
    }
    assertWithinLimit(candidate.manifest.name, candidate.streamed ?? []);
    return work(candidate);
  }, scratchParent);
}

const installedName = ({ name }: Conversion): string => `${PACKAGE_FOLDER}/${name}`;

async function convert(
  { streamed = [], files }: Candidate,
  conversion: Conversion,
  scratchFile: string,
  { signal, onProgress }: Converting,
): Promise<SourceFile> {
  const ffmpeg = await Ffmpeg.find();
  if (!ffmpeg) throw refusal(conversion, `${conversion.reason}. ${GET_FFMPEG} and add it again.`);
  const name = installedName(conversion);
  const fileName = path.posix.basename(name);
  onProgress?.({ fileName, done: 0 });
  const source = streamed.find((file) => file.name === name);
  // ffmpeg has to seek, which it cannot in a ZIP.
  if (!source?.path)
    await writeFile(scratchFile, source?.read() ?? files.find(name)?.bytes ?? '', { signal });
  const [from, to] = [source?.path ?? scratchFile, `${scratchFile}.${ffmpeg.extension}`];
  const probe = await ffmpeg.probe(from);
  if (!probe) throw refusal(conversion, HAS_NO_PICTURE);
  const { durationS } = probe;
  const complaint = await ffmpeg.convert(from, to, probe, {
    signal,
    onProgress: (doneS) =>
      onProgress?.({ fileName, done: durationS ? Math.min(1, doneS / durationS) : null }),
  });
  if (complaint) {
    const cure = /no space/i.test(complaint)
      ? 'Make room on the disk, and add it again.'
      : 'Export it as an MP4 in H.264, and choose that.';
    throw refusal(conversion, `could not be converted by ffmpeg (${complaint}). ${cure}`);
  }
  onProgress?.({ fileName, done: 1 });
  // A page finds its video by name, and Chromium goes by the content.
  return fileOnDisk(
    to,
    conversion.isOptional ? name : name.replace(/(\.\w+)?$/, `.${ffmpeg.extension}`),
  );
}

async function withVideo(
  candidate: Candidate,
  conversion: Conversion,
  video: SourceFile,
): Promise<Candidate> {
  const isKept = ({ name }: Pick<StreamedFile, 'name'>): boolean =>
    name !== installedName(conversion);
  const { imported, ...manifest } = candidate.manifest as Required<SceneManifest>;
  const isEntry = manifest.entry === installedName(conversion);
  const { facts } = await checkVideo(video);
  return {
    ...candidate,
    manifest: {
      ...manifest,
      entry: isEntry ? video.name : manifest.entry,
      imported: { ...imported, ...(isEntry && facts), isConverted: true },
    },
    files: new BundleFiles(candidate.files.all.filter(isKept)),
    streamed: [...(candidate.streamed ?? []).filter(isKept), video],
  };
}
