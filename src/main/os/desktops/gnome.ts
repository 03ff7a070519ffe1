// GNOME, and the desktops that keep their picture in its settings.
import type { DesktopModule } from '../desktop';
import { watchThroughExtension } from '../gnome/extension-link';
import { mutterIdleClock } from '../gnome/idle';
import { gnomeWaylandWidgets } from '../gnome/widgets';
import { gsettingsStill } from '../settings/tools';
import { desktopWindow } from '../x11/wallpaper-window';
import { otherDesktop } from './other';

const MUTTER = 'gtk_shell1';

export const gnome: DesktopModule = {
  signs: { name: /gnome|budgie|ubuntu|pop|zorin|unity/i, protocol: MUTTER },
  async describe(survey) {
    const still = gsettingsStill('org.gnome.desktop.background picture-uri');
    if (!survey.protocols?.includes(MUTTER)) return { ...otherDesktop(survey), still };
    return {
      wallpaper: desktopWindow('gnome-wayland'),
      widgets: await gnomeWaylandWidgets(),
      still,
      idle: mutterIdleClock,
      watch: watchThroughExtension,
    };
  },
};
