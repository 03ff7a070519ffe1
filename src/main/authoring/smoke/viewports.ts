// What ODD's own tester asks of an app, beyond running at all.
import { webContents, type NativeImage, type WebContents, type WebFrameMain } from 'electron';
import type { BundleOf } from '../../../shared/bundle';
import { TIMED_OUT, within } from '../../../shared/deadline';
import { messageOf } from '../../../shared/errors';
import type { Examination } from '../../../shared/examination';
import type { Size } from '../../../shared/geometry';
import type { Finding } from '../../control/trial-result';
import type { Monitor } from '../../guards/monitor';
import { untilPainted } from '../../shell/screenshot';
import { frameSelector, isOneColour } from './blankness';
import { isFault } from './first-problem';

const VIEWPORTS: Record<string, Size> = {
  desktop: { width: 1000, height: 720 },
  phone: { width: 390, height: 720 },
};
/** Rounding alone can give this much. */
const FORGIVEN_OVERFLOW_PX = 2;
/** Our clicks are a script's, so a picker or pointer lock rightly refuses them. */
const WANTS_A_REAL_USER = /user (gesture|activation)/i;
const VIEWPORT_LIMIT_MS = 10_000;

interface Subject {
  app: BundleOf<'app'>;
  shell: WebContents;
  host: WebFrameMain;
  monitor: Monitor;
  keepPicture: (label: string, picture: NativeImage) => void;
}

export async function tryViewports(subject: Subject): Promise<Finding[]> {
  // The same fault at both sizes is said once.
  const findings = new Map<string, Finding>();
  const note = ({ code, message }: Finding): unknown => findings.set(message, { code, message });
  const stopListening = subject.monitor.problems.on((problem) => {
    if (isFault(problem) && !WANTS_A_REAL_USER.test(problem.message))
      note({ ...problem, message: `While in use: ${problem.message}` });
  });
  // A button may export something, and nobody is there to choose a folder.
  const { session } = webContents.fromFrame(subject.host) ?? subject.shell;
  session.removeAllListeners('will-download');
  session.on('will-download', (event) => event.preventDefault());
  try {
    for (const [label, size] of Object.entries(VIEWPORTS)) {
      const found = await within(VIEWPORT_LIMIT_MS, tryViewport(subject, label, size));
      if (found === TIMED_OUT) throw new Error('it stopped answering');
      found.forEach(note);
    }
  } catch (error) {
    note({
      code: 'hang',
      message: `Its keys and buttons could not all be tried: ${messageOf(error)}`,
    });
  }
  stopListening();
  return [...findings.values()];
}

async function tryViewport(subject: Subject, label: string, size: Size): Promise<Finding[]> {
  const { app, shell, host } = subject;
  await liftFrame(shell, app.host, size);
  await host.executeJavaScript('__odd.debug.visit()');
  await untilPainted(shell);
  subject.keepPicture(label, await shell.capturePage({ x: 0, y: 0, ...size }));
  const seen = (await host.executeJavaScript('__odd.debug.examine()')) as Examination;
  return [
    ...overflow(seen, label, size),
    ...(await blankCanvases(seen, shell, size)),
    ...strayKeys(seen, app.manifest.slug),
  ];
}

/** The top layer frees a frame from its window, where moving it would reload it. */
async function liftFrame(shell: WebContents, host: string, { width, height }: Size): Promise<void> {
  await shell.executeJavaScript(`{
    const frame = document.querySelector(${frameSelector(host)});
    frame.popover = 'manual';
    frame.style.cssText = 'margin: 0; padding: 0; width: ${width}px; height: ${height}px';
    frame.togglePopover(true);
  }`);
}

function overflow({ overflowPx }: Examination, label: string, { width }: Size): Finding[] {
  if (overflowPx <= FORGIVEN_OVERFLOW_PX) return [];
  const message = `At the ${label} width of ${width} px it overflows sideways by ${overflowPx} px.`;
  return [{ code: 'horizontal_overflow', message }];
}

async function blankCanvases(
  seen: Examination,
  shell: WebContents,
  size: Size,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { name, rect, isFlat } of seen.canvases) {
    const x = Math.ceil(Math.max(0, rect.x)) + 1;
    const y = Math.ceil(Math.max(0, rect.y)) + 1;
    const width = Math.floor(Math.min(size.width, rect.x + rect.width)) - 1 - x;
    const height = Math.floor(Math.min(size.height, rect.y + rect.height)) - 1 - y;
    const looksFlat = async (): Promise<boolean> =>
      width > 0 && height > 0 && isOneColour(await shell.capturePage({ x, y, width, height }));
    if (isFlat ?? (await looksFlat())) {
      findings.push({ code: 'blank_canvas', message: `Its canvas ${name} is blank.` });
    }
  }
  return findings;
}

/** Under ODD every app shares the site's one localStorage. */
function strayKeys({ storageKeys }: Examination, slug: string): Finding[] {
  const prefix = `odd.${slug}.`;
  return storageKeys
    .filter((key) => !key.startsWith(prefix))
    .map((key) => ({
      code: 'unscoped_storage',
      message: `The localStorage key "${key}" has no "${prefix}" namespace, so under ODD it may clash with another app's.`,
    }));
}
