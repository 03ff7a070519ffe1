import type { Command } from 'commander';
import type { Bundle } from '../../shared/bundle';
import { attempt, CodedError } from '../../shared/errors';
import type { Preferences } from '../../shared/preferences';
import { setUpFirstRun } from '../library/first-run';
import { Library } from '../library/library';
import { installStarters } from '../library/starters';
import { DesktopClient } from '../control/socket';
import { builtFolders } from '../system/folders';
import { leaveDesktopRunning, type Launch } from '../electron-runtime/desktop-process';
import { hasDisplay } from '../electron-runtime/display';
import { prepareRuntime, type Runtime } from '../electron-runtime/electron-runtime';
import { hasRunBefore, PreferenceStore } from '../preferences/preference-store';
import { confirm } from './ask';
import type { Output } from './output';

export type Verb = (program: Command, context: Context) => void;

/** Only a person at a terminal may agree to `sudo`, so a script's silence is a no. */
async function askInTerminal(question: string): Promise<boolean> {
  return process.stdin.isTTY && (await attempt(() => confirm(question))).ok;
}

/** What verbs share. Each part is set up on first use, so `validate` touches nothing. */
export class Context {
  #library?: Promise<Library>;
  #runtime?: Promise<Runtime>;

  constructor(
    readonly packageRoot: string,
    readonly home: string,
    readonly output: Output,
  ) {}

  library(): Promise<Library> {
    return (this.#library ??= Library.open(this.home));
  }

  bundles = async (): Promise<Bundle[]> => (await this.library()).bundles;

  runtime = (): Promise<Runtime> =>
    (this.#runtime ??= prepareRuntime(this.packageRoot, askInTerminal));

  /** Starters are installed when the desktop first opens, and a verb may name one before that. */
  async bundleToRun(slug: string): Promise<Bundle> {
    const library = await this.library();
    if (!hasRunBefore(this.home))
      await installStarters(library, builtFolders(this.packageRoot).starters, slug);
    return library.get(slug);
  }

  /** A running desktop holds the preferences, and so is the one to change them. */
  async savePreferences(change: Partial<Preferences>): Promise<void> {
    const desktop = new DesktopClient(this.home);
    if (await desktop.isRunning()) return desktop.send('savePreferences', change);
    const preferences = new PreferenceStore(this.home);
    // Once there are preferences, the desktop's next start is no longer its first.
    if (preferences.isFirstRun)
      await setUpFirstRun(
        await this.library(),
        preferences,
        builtFolders(this.packageRoot).starters,
      );
    preferences.update(change);
  }

  async launch(): Promise<Launch> {
    const { executable } = await this.runtime();
    return { electron: executable, packageRoot: this.packageRoot, home: this.home };
  }

  /** The user's desktop, started first if need be. */
  async desktop(args: string[] = []): Promise<DesktopClient> {
    const desktop = new DesktopClient(this.home);
    if (await desktop.isRunning()) return desktop;
    if (!hasDisplay()) {
      throw new CodedError(
        'no_display',
        'There is no display to show it on. Run this in a desktop session, or set DISPLAY.',
      );
    }
    await leaveDesktopRunning({ ...(await this.launch()), args });
    return desktop;
  }
}
