import type { WebContents } from 'electron';
import { within } from '../../shared/deadline';
import type { ShellLink } from '../shell/shell-link';
import type { Monitor } from './monitor';

const STOP_LIMIT_MS = 1500;

/** Lets a bundle save and end, in whichever of the shell's pages it is running. */
export async function stopRun(
  link: ShellLink,
  monitor: Monitor,
  page: WebContents | undefined,
  slug: string,
): Promise<void> {
  if (link.sendTo(page, 'stop', { slug }))
    await within(STOP_LIMIT_MS, monitor.reached(slug, 'stopped'));
}
