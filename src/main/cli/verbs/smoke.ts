import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { TIMED_OUT, within } from '../../../shared/deadline';
import { CodedError } from '../../../shared/errors';
import type { Candidate } from '../../bundles/inspect';
import { Library } from '../../bundles/library';
import { LAUNCH_FLAGS } from '../../common/launch-flags';
import { withDesktop, type Launch } from '../../runtime/desktop-process';
import { anyDisplay, type Display } from '../../runtime/display';
import type { Verb } from '../context';
import { eachBundle, partsOfFileOrFolder } from '../each-bundle';
import { fileReport } from '../reports';

/** The desktop times each step itself. This is for when it cannot even do that. */
const TRIAL_LIMIT_MS = 90_000;

export const smoke: Verb = (program, context) => {
  program
    .command('smoke')
    .description('run .wp files in a throwaway desktop with no network, and report what breaks')
    .argument('<file...>')
    .option('--screenshots <dir>', 'save a picture of each as <dir>/<slug>.png')
    .action(async (files: string[], { screenshots }: { screenshots?: string }) => {
      const nameScreenshot = await screenshotNamer(screenshots);
      let display: Display | undefined;
      await eachBundle(context.output, files, partsOfFileOrFolder, async (candidate) => {
        const launch = await context.launch();
        display ??= await anyDisplay();
        await trial(candidate, { ...launch, env: display.env }, nameScreenshot(candidate));
        return fileReport('Passed:', candidate);
      });
      display?.close();
    });
};

async function screenshotNamer(folder?: string): Promise<(of: Candidate) => string | null> {
  if (folder === undefined) return () => null;
  await mkdir(folder, { recursive: true }).catch(() => {
    throw new CodedError('write_failed', `The folder "${folder}" cannot be made. Choose another.`);
  });
  // Two versions of one bundle each keep their picture.
  const seen = new Map<string, number>();
  return ({ manifest }) => {
    const name = manifest.slug.slice(0, 200);
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return path.resolve(folder, count === 1 ? `${name}.png` : `${name}.${count}.png`);
  };
}

async function trial(
  candidate: Candidate,
  launch: Launch,
  screenshot: string | null,
): Promise<void> {
  const home = await mkdtemp(path.join(tmpdir(), 'oddshell-smoke-'));
  try {
    const library = new Library(home);
    library.install(candidate, { replace: false });
    library.close();
    const verdict = await withDesktop({ ...launch, home, args: [LAUNCH_FLAGS.smoke] }, (desktop) =>
      within(TRIAL_LIMIT_MS, desktop.send('smoke', candidate.manifest.slug, screenshot)),
    );
    if (verdict === TIMED_OUT) throw new CodedError('hang', 'It froze the whole desktop.');
  } finally {
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
