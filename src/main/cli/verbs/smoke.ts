import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { CodedError, toFailure, unwrap } from '../../../shared/errors';
import { smokeReport, type ReportEntry } from '../../authoring/smoke-report';
import type { Candidate, Part } from '../../formats/candidate';
import { assertOddAccepts } from '../../formats/wp/warnings';
import { writeWhole } from '../../storage/write-whole';
import { findCheckable } from '../../formats/find-parts';
import { notice } from '../../electron-runtime/notice';
import type { Context, Verb } from '../context';
import { planForThisComputer } from '../conversion';
import { printable, type Report } from '../output';
import { fileReport, titleOf } from '../reports';
import { ThrowawayDesktops } from '../throwaway-desktop';
import { WEB_ADDRESS_OPTION } from './dev';

interface SmokeFlags {
  screenshots?: string;
  report?: string;
  strict?: true;
  webAddress?: true;
  softwareWebgl?: true;
}

export const smoke: Verb = (program, context) => {
  program
    .command('smoke')
    .description('run bundles in a throwaway desktop with no network, and report what breaks')
    .argument('<file...>', 'a .wp file, a folder, a wallpaper or an image')
    .option('--screenshots <dir>', 'save a picture of each as <dir>/<slug>.png')
    .option('--report <file>', 'where to write the HTML report, instead of <dir>/report.html')
    .addOption(WEB_ADDRESS_OPTION)
    .option('--software-webgl', 'give each WebGL, even without a GPU')
    .option('--strict', 'fail what would only be warned of')
    .action((files: string[], flags: SmokeFlags) => smokeAll(context, files, flags));
};

async function smokeAll(context: Context, files: string[], flags: SmokeFlags): Promise<void> {
  const { screenshots, report = screenshots && path.join(screenshots, 'report.html') } = flags;
  const nameScreenshot = await screenshotNamer(screenshots);
  const access = { webAddress: flags.webAddress ?? false };
  const desktops = new ThrowawayDesktops(context, [], access, flags.softwareWebgl);
  const entries: ReportEntry[] = [];

  async function attemptTrial({ inspect }: Part, entry: ReportEntry): Promise<Report> {
    const candidate = await planForThisComputer(context, await inspect());
    const { manifest } = candidate;
    entry.title = titleOf(manifest);
    const { failure, findings, pictures } = await desktops.run(candidate, (desktop) =>
      desktop.send('smoke', manifest.slug, nameScreenshot(candidate)),
    );
    entry.pictures = pictures;
    if (failure) return unwrap(failure);
    if (flags.strict && findings[0]) {
      throw new CodedError(findings[0].code, findings.map(({ message }) => message).join(' '));
    }
    if (flags.strict) assertOddAccepts(candidate);
    entry.warnings = [...candidate.warnings, ...findings.map(({ message }) => message)];
    const { fields, text } = fileReport('Passed:', { ...candidate, warnings: entry.warnings });
    return { fields: { ...fields, findings }, text };
  }

  const parts = (await Promise.all(files.map(findCheckable))).flat();
  for (const [index, part] of parts.entries()) {
    const { name: file } = part;
    notice(printable(`[${index + 1}/${parts.length}] Trying ${file}…`));
    const entry: ReportEntry = {
      file,
      title: path.basename(file),
      failure: null,
      warnings: [],
      pictures: [],
    };
    entries.push(entry);
    await context.output.each('file', [file], () =>
      attemptTrial(part, entry).catch((error: unknown) =>
        unwrap((entry.failure = toFailure(error))),
      ),
    );
  }
  desktops.close();
  if (!report) return;
  await writeWhole(report, await smokeReport(entries));
  notice(`Report: ${path.resolve(report)}`);
}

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
