import { existsSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import Store from 'electron-store';
import * as v from 'valibot';
import { Emitter } from '../../shared/emitter';
import { CodedError, messageOf } from '../../shared/errors';
import { DEFAULT_PREFERENCES, preferencesSchema, type Preferences } from '../../shared/preferences';
import { assertKnownFormat } from '../common/format-version';

const FORMAT = 1;
const NAME = 'preferences';

export interface PreferenceChange {
  change: Partial<Preferences>;
  /** The shell already shows its own changes, and an echo could undo a later one. */
  by: 'shell' | 'main';
}

export class PreferenceStore {
  readonly changed = new Emitter<PreferenceChange>();
  readonly isFirstRun: boolean;
  /** Where a file that could not be read has been moved. */
  readonly setAsideAs?: string;
  readonly #store: Store;
  #current = DEFAULT_PREFERENCES;

  constructor(home: string) {
    const file = path.join(home, `${NAME}.json`);
    this.isFirstRun = !existsSync(file);
    const stored = this.isFirstRun ? DEFAULT_PREFERENCES : read(file);
    if (stored) this.#current = stored;
    else {
      this.setAsideAs = `${file}.damaged-${Date.now()}`;
      renameSync(file, this.setAsideAs);
    }
    this.#store = new Store({ cwd: home, name: NAME });
  }

  get current(): Preferences {
    return this.#current;
  }

  update(change: Partial<Preferences>, by: PreferenceChange['by'] = 'main'): void {
    this.#current = { ...this.#current, ...change };
    this.changed.emit({ change, by });
    try {
      this.#store.store = { format: FORMAT, ...this.#current };
    } catch (error) {
      throw new CodedError(
        'write_failed',
        `Your settings could not be saved (${messageOf(error)}). Free some disk space.`,
      );
    }
  }
}

function read(file: string): Preferences | undefined {
  const text = readFileSync(file, 'utf8');
  try {
    const stored = v.parse(v.looseObject({ format: v.number() }), JSON.parse(text));
    assertKnownFormat(file, stored.format, FORMAT);
    return v.parse(preferencesSchema, { ...DEFAULT_PREFERENCES, ...stored });
  } catch (error) {
    if (error instanceof CodedError) throw error;
    return undefined;
  }
}
