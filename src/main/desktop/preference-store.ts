import { existsSync, renameSync } from 'node:fs';
import path from 'node:path';
import Store from 'electron-store';
import { Emitter } from '../../shared/emitter';
import { CodedError, messageOf } from '../../shared/errors';
import { DEFAULT_PREFERENCES, type Preferences } from '../../shared/preferences';
import { preferencesFile, readPreferences, toStored } from '../common/preferences-file';

export interface PreferenceChange {
  change: Partial<Preferences>;
  /** A page already shows its own changes, and an echo could undo a later one. */
  by?: Electron.WebContents;
}

export class PreferenceStore {
  readonly changed = new Emitter<PreferenceChange>();
  readonly isFirstRun: boolean;
  /** Where a file that could not be read has been moved. */
  readonly setAsideAs?: string;
  readonly #store: Store;
  #current = DEFAULT_PREFERENCES;

  constructor(home: string) {
    const file = preferencesFile(home);
    this.isFirstRun = !existsSync(file);
    const stored = this.isFirstRun ? DEFAULT_PREFERENCES : readPreferences(file);
    if (stored) this.#current = stored;
    else {
      this.setAsideAs = `${file}.damaged-${Date.now()}`;
      renameSync(file, this.setAsideAs);
    }
    this.#store = new Store({ cwd: home, name: path.parse(file).name });
  }

  get current(): Preferences {
    return this.#current;
  }

  update(change: Partial<Preferences>, by?: Electron.WebContents): void {
    this.#current = { ...this.#current, ...change };
    this.changed.emit({ change, by });
    try {
      this.#store.store = toStored(this.#current);
    } catch (error) {
      throw new CodedError(
        'write_failed',
        `Your settings could not be saved (${messageOf(error)}). Free some disk space.`,
      );
    }
  }
}
