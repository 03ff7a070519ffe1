import { app, webContents } from 'electron';
import { livingFrame, ownerHostOf } from '../shell/frames';

const MOST_MEMORY_KB = 1_500_000;

/**
 * Kills each renderer process of a bundle's that is over the cap, in whatever window. That takes in
 * an app's pop-ups, and nested frames, to which Chromium may give processes of their own.
 */
export function enforceMemoryCap(): void {
  const bloated = app
    .getAppMetrics()
    .filter(({ memory }) => memory.workingSetSize > MOST_MEMORY_KB);
  for (const { pid } of bloated) if (runsBundle(pid)) process.kill(pid, 'SIGKILL');
}

function runsBundle(pid: number): boolean {
  return webContents
    .getAllWebContents()
    .flatMap((page) => (page.isCrashed() ? [] : page.mainFrame.framesInSubtree))
    .some((frame) => livingFrame(frame)?.pid === pid && ownerHostOf(frame) !== undefined);
}
