// GNOME, and the desktops that keep their picture in its settings.
import type { DesktopModule } from '../desktop';
import { watchThroughExtension } from '../gnome/extension-link';
import { mutterIdleClock } from '../gnome/idle';
import { gsettingsStill } from '../settings/tools';
import { desktopWindow } from '../x11/wallpaper-window';
import { DOCK_WIDGETS } from '../x11/widgets';
import { otherDesktop } from './other';

const MUTTER = 'gtk_shell1';

export const gnome: DesktopModule = {
  signs: { name: /gnome|budgie|ubuntu|pop|zorin|unity/i, protocol: MUTTER },
  describe(survey) {
    const still = gsettingsStill('org.gnome.desktop.background picture-uri');
    if (!survey.protocols?.includes(MUTTER)) return { ...otherDesktop(survey), still };
    return {
      wallpaper: desktopWindow('gnome-wayland'),
      widgets: DOCK_WIDGETS,
      still,
      idle: mutterIdleClock,
      watch: watchThroughExtension,
    };
  },
};
