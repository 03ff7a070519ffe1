import { webContents, type WebContents, type WebFrameMain } from 'electron';
import { containerHostOf, isContainerHost } from '../../shared/container';
import { bundleHostOf, SHELL_ORIGIN } from '../../shared/urls';

/** The host of the bundle that a frame belongs to, however deep it lies and whatever it shows. */
export function ownerHostOf(frame: WebFrameMain | null | undefined): string | undefined {
  if (!frame) return undefined;
  const isOutermost = !frame.parent || frame.parent.origin === SHELL_ORIGIN;
  return isOutermost ? bundleHostOf(frame.origin) : ownerHostOf(frame.parent);
}

/** The host pages in one of the shell's windows: its frames, and the apps that are pages of their own. */
export function hostFrames(shell: WebContents): WebFrameMain[] {
  if (shell.isCrashed()) return [];
  const guests = webContents.getAllWebContents().filter((page) => page.hostWebContents === shell);
  return [...shell.mainFrame.frames, ...guests.map(({ mainFrame }) => mainFrame)];
}

/** The host of the only bundle that is framed in one of the shell's pages, as in a widget's own window. */
export function onlyHostIn(shell: WebContents): string | undefined {
  const hosts = shell.mainFrame.frames.flatMap(
    (frame) => bundleHostOf(livingFrame(frame)?.origin ?? '') ?? [],
  );
  return hosts.length === 1 ? hosts[0] : undefined;
}

/** One frame for each process that a bundle has. A container's page is not in its host page's. */
export function bundleFrames(shell: WebContents): WebFrameMain[] {
  return hostFrames(shell).flatMap((frame) =>
    isContainerHost(livingFrame(frame)?.origin ?? '') ? [frame, ...frame.frames] : [frame],
  );
}

/** The host of the bundle that an origin belongs to. */
export function hostBehind(url: string): string | undefined {
  return bundleHostOf(url) ?? containerHostOf(url);
}

export function hostFrame(shell: WebContents, host: string): WebFrameMain | undefined {
  return hostFrames(shell).find((frame) => bundleHostOf(livingFrame(frame)?.origin ?? '') === host);
}

/** A crashed frame stays among its parent's frames, and throws when asked anything. */
export function livingFrame(frame: WebFrameMain): { origin: string; pid: number } | undefined {
  try {
    return frame.osProcessId > 0 ? { origin: frame.origin, pid: frame.osProcessId } : undefined;
  } catch {
    return undefined;
  }
}
