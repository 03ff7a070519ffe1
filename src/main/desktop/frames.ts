import type { WebContents, WebFrameMain } from 'electron';
import { BUNDLE_SCHEME, originOfHost, SHELL_ORIGIN } from '../../shared/urls';

export function bundleHostOf(url: string): string | undefined {
  if (!URL.canParse(url)) return undefined;
  const { protocol, host } = new URL(url);
  return protocol === `${BUNDLE_SCHEME}:` ? host : undefined;
}

/** The host of the bundle that a frame belongs to, however deep it lies and whatever it shows. */
export function ownerHostOf(frame: WebFrameMain | null | undefined): string | undefined {
  if (!frame) return undefined;
  const isOutermost = !frame.parent || frame.parent.origin === SHELL_ORIGIN;
  return isOutermost ? bundleHostOf(frame.origin) : ownerHostOf(frame.parent);
}

export function hostFrame(contents: WebContents, host: string): WebFrameMain | undefined {
  return contents.mainFrame.frames.find(
    (frame) => livingFrame(frame)?.origin === originOfHost(host),
  );
}

/** A crashed frame stays among its parent's frames, and throws when asked anything. */
export function livingFrame(frame: WebFrameMain): { origin: string; pid: number } | undefined {
  try {
    return frame.osProcessId > 0 ? { origin: frame.origin, pid: frame.osProcessId } : undefined;
  } catch {
    return undefined;
  }
}
