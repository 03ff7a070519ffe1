import type { Bundle } from '../../../shared/bundle';
import { runsJavaScript, type Manifest } from '../../../shared/manifest';
import type { Candidate } from '../../bundles/inspect';
import { partsOfFile } from '../../bundles/wpbundle';
import { notice } from '../../runtime/notice';
import { confirm } from '../ask';
import type { Context, Verb } from '../context';
import { eachBundle } from '../each-bundle';
import type { Report } from '../output';
import { fileReport, titleOf } from '../reports';

export interface InstallFlags {
  force?: true;
  yes?: true;
}

export const install: Verb = (program, context) => {
  program
    .command('install')
    .description('install .wp files')
    .argument('<file...>')
    .option('-f, --force', 'replace an installed bundle with the same slug, keeping its data')
    .option('-y, --yes', 'do not ask first')
    .action((files: string[], flags: InstallFlags) =>
      eachBundle(context.output, files, partsOfFile, (candidate) =>
        askAndInstall(context, candidate, flags),
      ),
    );
};

export async function askAndInstall(
  { library }: Context,
  candidate: Candidate,
  { force, yes }: InstallFlags,
): Promise<Report> {
  const options = { replace: force ?? false };
  const replaced = library.checkSlug(candidate.manifest, options);
  const inherited = library.inheritanceNote(candidate.manifest);
  if (inherited) notice(inherited);
  if (!yes) await confirm(questionFor(candidate.manifest, replaced));
  library.install(candidate, options);
  return fileReport(replaced ? 'Updated to' : 'Installed', candidate);
}

function questionFor(manifest: Manifest, replaced: Bundle | undefined): string {
  return [
    `${titleOf(manifest)}, by ${manifest.author || 'an unnamed author'}.`,
    runsJavaScript(manifest) ? 'It runs JavaScript.' : 'It runs no code.',
    replaced ? `Replace ${replaced.manifest.version} with ${manifest.version}?` : 'Install it?',
  ].join(' ');
}
