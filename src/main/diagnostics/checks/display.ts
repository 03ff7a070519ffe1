import { messageOf } from '../../../shared/errors';
import { describeTechnique } from '../../../shared/wallpaper';
import { currentDesktop } from '../../os/desktops';
import { supportOf } from '../../os/support';
import { PreferenceStore } from '../../preferences/preference-store';
import type { Check, Finding } from './finding';

const ONLY_SERVERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'Quartz', win32: 'DWM' };

export const checkDisplay: Check = async ({ home }) => {
  const { facts, found, cure } = findServer();
  const support = await currentDesktop().then(
    (desktop) => supportOf(desktop, new PreferenceStore(home).current),
    (error: unknown) => ({ technique: null, warning: messageOf(error), widgetRefusal: null }),
  );
  const { technique, warning, widgetRefusal } = support;
  return {
    facts: { ...facts, technique, warning },
    found: technique ? `${found}. Wallpaper: ${describeTechnique(technique)}` : found,
    cure: cure ?? warning ?? widgetRefusal ?? undefined,
  };
};

function findServer(): Finding {
  const { DISPLAY: x11, WAYLAND_DISPLAY: wayland } = process.env;
  const only = ONLY_SERVERS[process.platform];
  if (only) return finding(only.toLowerCase(), only);
  if (x11 && wayland) return finding('xwayland', `X11 on ${x11}, through XWayland`);
  if (x11) return finding('x11', `X11 on ${x11}`);
  if (wayland) {
    const cure = 'Turn on XWayland: without it, Oddshell cannot place its windows.';
    return finding('wayland', `Wayland on ${wayland}, with no XWayland`, cure);
  }
  return finding('none', 'None', 'To see the desktop, run in a desktop session or set DISPLAY.');
}

function finding(server: string, found: string, cure?: string): Finding {
  return { facts: { server }, found, cure };
}
