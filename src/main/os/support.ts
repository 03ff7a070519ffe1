import type { Preferences } from '../../shared/preferences';
import type { DesktopSupport } from '../../shared/wallpaper';
import type { Desktop } from './desktop';
import { isExtensionInstalled } from './gnome/extension';

export const STILL_INSTEAD = {
  technique: 'still',
  warning: 'On this desktop, a live wallpaper would cover your icons, so a still of it is shown.',
  change:
    "On this desktop, a live wallpaper would cover your icons, so Oddshell makes a still of it your desktop's picture. Yours comes back when you turn the wallpaper off or quit.",
} as const;

/** What the shell and the CLI tell the user of this desktop, or ask first. */
export function supportOf(
  { wallpaper, still, widgets }: Desktop,
  { mayChangeDesktop, mayCoverIcons }: Pick<Preferences, 'mayChangeDesktop' | 'mayCoverIcons'>,
): DesktopSupport {
  const isStill = wallpaper.hidesIcons && still !== null && !mayCoverIcons;
  const { technique, warning, change } = isStill ? STILL_INSTEAD : wallpaper;
  return {
    technique,
    warning,
    change: mayChangeDesktop ? null : change,
    canSetStill: still !== null,
    widgetRefusal: widgets.refusal,
    widgetWarning: widgets.warning,
    lacksGnomeExtension: technique === 'gnome-wayland' && !isExtensionInstalled(),
  };
}
