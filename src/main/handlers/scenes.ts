import { attempt, unwrap } from '../../shared/errors';
import { countOf } from '../../shared/format';
import type { SceneCommands, SettingsNews } from '../../shared/scene-ipc';
import type { Library } from '../library/library';
import type { FileDialogs } from '../app/menus/file-dialogs';
import { BundleConfig } from '../bundle-data/bundle-config';
import type { StoredValues } from '../bundle-data/stored-values';
import type { Stages } from '../wallpaper/stages';
import type { Offers } from '../shell/install-offers';
import type { ShellLink } from '../shell/shell-link';
import type { ShellHandlers, TerminalHandlers } from './handlers';

interface SceneParts {
  library: Library;
  values: StoredValues;
  stages: Stages;
  offers: Offers;
  files: FileDialogs;
}

export function sceneCommands(
  { library, values, stages, offers, files }: SceneParts,
  link: ShellLink,
): ShellHandlers<Exclude<keyof SceneCommands, 'choosePlaylist' | 'playPlaylist'>> &
  TerminalHandlers<'announceSettings'> {
  const configOf = (slug: string): BundleConfig => new BundleConfig(values, library.get(slug));
  function announceSettings(news: SettingsNews): void {
    link.sendIfOpen('settingsChanged', news);
    stages.tellOfSettings(news);
  }
  const changeSettings = (slug: string, changes: object): void =>
    announceSettings({ slug, pressed: configOf(slug).update(changes) });

  return {
    announceSettings,
    changeSettings,
    bundleSettings: (slug) => configOf(slug).withDefaults(),
    resetSettings(slug) {
      configOf(slug).update({}, { fromDefaults: true });
      announceSettings({ slug, pressed: [] });
    },
    async pickForSetting(slug, key) {
      const picked = await files.chooseForSetting(configOf(slug).field(key));
      if (picked) changeSettings(slug, { [key]: picked });
    },
    chooseFolder: () => files.chooseFolder(),
    offerFromSteam: () => offerFromSteam(library, offers, link),
  };
}

/** Most of a Steam library is in the scene format, and those are counted instead of listed. */
async function offerFromSteam(library: Library, offers: Offers, link: ShellLink): Promise<void> {
  const { steamWallpapers } = await import('../formats/imported/steam');
  const parts = await steamWallpapers();
  let [unsupported, installed] = [0, 0];
  for (const { name, inspect } of parts) {
    const found = await attempt(async () => {
      const candidate = await inspect();
      return { candidate, isInstalled: Boolean(await library.findUnchanged(candidate)) };
    });
    if (!found.ok && found.code === 'unsupported_wallpaper') unsupported += 1;
    else if (found.ok && found.value.isInstalled) installed += 1;
    else await offers.offer({ name, inspect: () => Promise.resolve(unwrap(found).candidate) });
  }
  const sentences = [
    `Your Steam library has ${countOf(parts.length, 'wallpaper')}.`,
    installed > 0 && `You have ${installed} already.`,
    unsupported > 0 && `Only Wallpaper Engine itself can run ${unsupported} of them.`,
  ];
  link.send('notice', { text: sentences.filter(Boolean).join(' ') }, 'front');
}
