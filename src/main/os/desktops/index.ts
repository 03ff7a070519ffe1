import { CodedError } from '../../../shared/errors';
import type { Desktop, DesktopModule } from '../desktop';
import { surveyDesktop, type Survey } from '../survey';
import { cinnamon } from './cinnamon';
import { cosmic } from './cosmic';
import { gnome } from './gnome';
import { lxde } from './lxde';
import { lxqt } from './lxqt';
import { macOs } from './macos';
import { mate } from './mate';
import { niri } from './niri';
import { otherDesktop } from './other';
import { plasma } from './plasma';
import { windows } from './windows';
import { xfce } from './xfce';

/** GNOME comes last, as other desktops add its name to their own. */
const MODULES: DesktopModule[] = [
  macOs,
  windows,
  plasma,
  xfce,
  cinnamon,
  mate,
  lxqt,
  lxde,
  cosmic,
  niri,
  gnome,
];

export async function desktopOf(survey: Survey): Promise<Desktop> {
  const { platform, icons, name, protocols } = survey;
  const found =
    MODULES.find(({ signs }) => signs.platform === platform) ??
    MODULES.find(({ signs }) => icons && signs.icons === icons.program) ??
    MODULES.find(({ signs }) => signs.name?.test(name)) ??
    MODULES.find(({ signs }) => signs.protocol && protocols?.includes(signs.protocol));
  return found ? found.describe(survey) : otherDesktop(survey);
}

/** Rejects, with the reason, if none of our windows could be placed on it. */
export async function currentDesktop(): Promise<Desktop> {
  const survey = await surveyDesktop();
  if (survey.obstacle) throw new CodedError('unsupported_desktop', survey.obstacle);
  return desktopOf(survey);
}
