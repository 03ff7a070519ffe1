import type { DesktopSupport } from '../../shared/wallpaper';
import type { Desktop } from './desktop';

/** What the shell and the CLI tell the user of this desktop, or ask first. */
export function supportOf({ wallpaper }: Desktop, mayChangeDesktop: boolean): DesktopSupport {
  const { technique, warning, change } = wallpaper;
  return { technique, warning, change: mayChangeDesktop ? null : change };
}
