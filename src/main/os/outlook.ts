// Which technique puts a wallpaper on a desktop, and what the user must know of it.
import { CodedError } from '../../shared/errors';
import type { Outlook, Technique } from '../../shared/wallpaper';
import { surveyDesktop, type Survey } from './survey';

const ONLY_TECHNIQUES: Partial<Record<NodeJS.Platform, Technique>> = {
  darwin: 'desktop-level',
  win32: 'explorer-child',
};

/** Cinnamon's icons, and those of GNOME's extension. Others have an alpha channel, yet paint it over. */
const SEE_THROUGH = /nemo|gjs|ding/;

const COVERS_ICONS =
  'On this desktop, a live wallpaper covers your desktop icons until you turn it off, or may itself be hidden by them.';
const UNTRIED =
  'Oddshell has not been tried on this desktop. A live wallpaper may cover your icons, be hidden by them, or show as an ordinary window.';
const PLASMA_CHANGE =
  "To get behind your icons, Oddshell changes Plasma's wallpaper type to one of its own. Yours comes back when you turn the wallpaper off or quit.";

export async function currentOutlook(mayChangeDesktop: boolean): Promise<Outlook> {
  const only = ONLY_TECHNIQUES[process.platform];
  if (only) return using(only);
  const survey = process.env.DISPLAY && (await surveyDesktop().catch(() => undefined));
  if (survey) return outlookFor(survey, mayChangeDesktop);
  throw needsX11();
}

export function needsX11(): CodedError {
  return new CodedError(
    'unsupported_desktop',
    'A live wallpaper, or a widget on your desktop, needs X11 or XWayland. Start Oddshell with --ozone-platform=x11. A still needs neither.',
  );
}

export function outlookFor(survey: Survey, mayChangeDesktop: boolean): Outlook {
  const { protocols, icons, hasBackdrop, knowsDesktopWindows } = survey;
  if (protocols) return onWayland(protocols);
  if (!icons) return using('desktop-window', knowsDesktopWindows ? null : UNTRIED);
  const { program, hasAlpha, version } = icons;
  const [major, minor = 0] = version;
  const overIcons = using('over-icons', COVERS_ICONS);
  switch (program) {
    case 'plasmashell':
      // Plasma 6 takes another kind of plugin.
      if (major !== 5) return overIcons;
      return mayChangeDesktop ? using('plasma-plugin') : { ...overIcons, change: PLASMA_CHANGE };
    case 'xfdesktop':
      // From 4.19, each monitor has a window and a picture of its own.
      return hasBackdrop && major === 4 && minor < 19 ? using('backdrop') : overIcons;
    case 'caja':
      return hasBackdrop ? using('backdrop') : overIcons;
    default:
      return hasAlpha && SEE_THROUGH.test(program) ? using('restack') : overIcons;
  }
}

function onWayland(protocols: string[]): Outlook {
  // Plasma has layers too, but its icons are on the lowest, where ours would cover them.
  if (protocols.includes('org_kde_plasma_shell')) return using('desktop-window', UNTRIED);
  if (protocols.includes('zwlr_layer_shell_v1')) return using('layer-shell');
  return protocols.includes('gtk_shell1')
    ? using('gnome-wayland')
    : using('desktop-window', UNTRIED);
}

function using(technique: Technique, warning: string | null = null): Outlook {
  return { technique, warning, change: null };
}
