import { createInterface } from 'node:readline/promises';
import type { Bundle } from '../../../shared/bundle';
import { CodedError } from '../../../shared/errors';
import { runsJavaScript, type Manifest } from '../../../shared/manifest';
import type { Verb } from '../context';
import { eachBundle } from '../each-bundle';
import { printable } from '../output';
import { fileReport, titleOf } from '../reports';

export const install: Verb = (program, context) => {
  program
    .command('install')
    .description('install .wp files')
    .argument('<file...>')
    .option('-f, --force', 'replace an installed bundle with the same slug, keeping its data')
    .option('-y, --yes', 'do not ask first')
    .action((files: string[], { force, yes }: { force?: true; yes?: true }) =>
      eachBundle(context.output, files, async (candidate) => {
        const options = { replace: force ?? false };
        const replaced = context.library.checkSlug(candidate.manifest, options);
        if (!yes && process.stdin.isTTY) await confirm(candidate.manifest, replaced);
        context.library.install(candidate, options);
        return fileReport(replaced ? 'Updated to' : 'Installed', candidate);
      }),
    );
};

async function confirm(manifest: Manifest, replaced: Bundle | undefined): Promise<void> {
  const question = [
    `${titleOf(manifest)}, by ${manifest.author || 'an unnamed author'}.`,
    runsJavaScript(manifest) ? 'It runs JavaScript.' : 'It runs no code.',
    replaced ? `Replace ${replaced.manifest.version} with ${manifest.version}?` : 'Install it?',
  ].join(' ');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${printable(question)} [y/N] `).catch(() => '');
  terminal.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new CodedError('cancelled', 'Not installed.');
}
