import { stat } from 'node:fs/promises';
import { CodedError } from '../../../shared/errors';
import type { Candidate } from '../../formats/candidate';
import { readFolder, type FolderContents } from '../../formats/wp/folder';
import { inspectFiles } from '../../formats/wp/inspect';
import { packArchive } from '../../formats/wp/pack';
import { assertOddAccepts, Warnings } from '../../formats/wp/warnings';
import { writeWhole } from '../../storage/write-whole';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import type { Context, Verb } from '../context';
import { progressPrinter } from '../conversion';
import type { Report } from '../output';
import { fileReport } from '../reports';
import { ThrowawayDesktops } from '../throwaway-desktop';
import { STRICT_OPTION } from './validate';

interface PackFlags {
  out?: string;
  strict?: true;
}

export const pack: Verb = (program, context) => {
  program
    .command('pack')
    .description(
      'zip a folder as a .wp without its litter, or make a scene of a picture or a video',
    )
    .argument('<dir-or-file>')
    .option('-o, --out <file>', 'where to write it, instead of ./<slug>.wp')
    .addOption(STRICT_OPTION)
    .action((folder: string, flags: PackFlags) =>
      context.output.each('file', [folder], () => packFolder(context, folder, flags)),
    );
};

async function packFolder(context: Context, folder: string, flags: PackFlags): Promise<Report> {
  if (flags.out !== undefined && !/\.wp$/i.test(flags.out)) {
    throw new CodedError('invalid_extension', `"${flags.out}" must end in .wp to be installed.`);
  }
  const isMedia = (await stat(folder).catch(() => undefined))?.isFile();
  const { files, leftOut, warnings } = await (isMedia
    ? readMedia(context, folder)
    : readFolder(folder));
  const candidate = inspectFiles(files, folder, warnings);
  if (flags.strict) assertOddAccepts(candidate);

  const out = flags.out ?? `${candidate.manifest.slug}.wp`;
  const archive = await packArchive(candidate.files);
  await writeWhole(out, archive);
  const { fields, text } = fileReport(`Packed ${out}:`, candidate);
  return {
    fields: { ...fields, out, sizeBytes: archive.length, leftOut },
    text: leftOut.length > 0 ? `${text}\n  left out: ${leftOut.join(', ')}` : text,
  };
}

async function readMedia(context: Context, file: string): Promise<FolderContents> {
  const { inspectMedia } = await import('../../formats/imported/media-file');
  const { mediaAsBundle } = await import('../../authoring/media-scene');
  const { withConverted } = await import('../../formats/imported/convert');
  const desktops = new ThrowawayDesktops(context, [LAUNCH_FLAGS.background]);
  const drawPreview = async (media: Candidate): Promise<Buffer> =>
    Buffer.from(
      await desktops.run(media, (desktop) => desktop.send('preview', media.manifest.slug)),
      'base64',
    );
  // It is for other computers, so what this one plays is no guide.
  const files = await withConverted(
    await inspectMedia(file),
    undefined,
    { onProgress: progressPrinter() },
    (media) => mediaAsBundle(media, () => drawPreview(media)),
  ).finally(() => desktops.close());
  return { files, leftOut: [], warnings: new Warnings() };
}
