import type { Bundle } from '../../../shared/bundle';
import {
  CONTAINER_CAUTION,
  describeFolder,
  isContainerApp,
  isContainerManifest,
  type ContainerApp,
} from '../../../shared/container';
import { runsJavaScript, type Manifest } from '../../../shared/manifest';
import { ContainerSettings } from '../../containers/settings';
import type { Candidate } from '../../formats/candidate';
import { findInstallable } from '../../formats/find-parts';
import { notice } from '../../electron-runtime/notice';
import { confirm } from '../ask';
import type { Context, Verb } from '../context';
import { planForThisComputer, progressPrinter } from '../conversion';
import { eachBundle } from '../each-bundle';
import { printable, type Report } from '../output';
import { fileReport, titleOf } from '../reports';

export interface InstallFlags {
  force?: true;
  yes?: true;
}

export const install: Verb = (program, context) => {
  program
    .command('install')
    .description('install .wp files, wallpapers, or Synapse apps from their images')
    .argument(
      '<file...>',
      "a .wp file, a picture, a video, a page, a shader, a wallpaper's package, or an image",
    )
    .option('-f, --force', 'replace an installed bundle with the same slug, keeping its data')
    .option('-y, --yes', 'do not ask first')
    .action((files: string[], flags: InstallFlags) =>
      eachBundle(context.output, files, findInstallable, (candidate) =>
        askAndInstall(context, candidate, flags),
      ),
    );
};

export async function askAndInstall(
  context: Context,
  given: Candidate,
  { force, yes }: InstallFlags,
): Promise<Report & { slug: string }> {
  const library = await context.library();
  const candidate = await planForThisComputer(context, given);
  const options = { replace: force ?? false, onProgress: progressPrinter() };
  const { manifest, replaced, notes } = await library.previewInstall(candidate, options);
  // The report ends with the warnings.
  for (const note of notes.filter((each) => !candidate.warnings.includes(each)))
    notice(printable(note));
  if (!yes) await confirm(questionFor(manifest, replaced));
  if (candidate.image) notice('Getting its image…');
  const installed = await library.install(candidate, options);
  if (isContainerApp(installed)) tellOfFolders(context.home, installed);
  const { slug } = installed.manifest;
  const verdict = replaced ? 'Updated to' : 'Installed';
  return { ...fileReport(verdict, { ...candidate, manifest: { ...manifest, slug } }), slug };
}

function questionFor(manifest: Manifest, replaced: Bundle | undefined): string {
  const code = runsJavaScript(manifest) ? 'It runs JavaScript.' : 'It runs no code.';
  return [
    `${titleOf(manifest)}, by ${manifest.author || 'an unnamed author'}.`,
    isContainerManifest(manifest) ? CONTAINER_CAUTION : code,
    replaced ? `Replace ${replaced.manifest.version} with ${manifest.version}?` : 'Install it?',
  ].join(' ');
}

/** Agreeing to an install never gives a folder: each is allowed by name. */
function tellOfFolders(home: string, app: ContainerApp): void {
  const withheld = new ContainerSettings(home).foldersOf(app).filter(({ isAllowed }) => !isAllowed);
  for (const folder of withheld) {
    const cure = `"oddshell container allow ${app.manifest.slug} FOLDER" lets it.`;
    notice(
      printable(`It asks to ${describeFolder(folder)}, and runs without that folder. ${cure}`),
    );
  }
}
