import { existsSync } from 'node:fs';
import path from 'node:path';
import Store from 'electron-store';
import { Emitter, type Unsubscribe } from '../../shared/emitter';
import { CodedError, messageOf } from '../../shared/errors';
import { DEFAULT_PREFERENCES, type Preferences } from '../../shared/preferences';
import { diskFull } from '../storage/disk-full';
import { assertKnownFormat } from '../storage/format-version';
import { setAside } from '../storage/set-aside';
import { warnUser } from '../system/user-warning';
import { FORMAT, migrate } from './migrations';
import { salvage } from './salvage';

export const PREFERENCES_FILE = 'preferences.json';

export interface PreferenceChange {
  change: Partial<Preferences>;
  /** A page already shows its own changes, and an echo could undo a later one. */
  by?: object;
}

export function hasRunBefore(home: string): boolean {
  return existsSync(path.join(home, PREFERENCES_FILE));
}

/** A running desktop keeps these in memory, so the CLI changes them here only when there is none. */
export class PreferenceStore {
  readonly changed = new Emitter<PreferenceChange>();
  readonly isFirstRun: boolean;
  readonly #file: string;
  #store?: Store;
  /** With whatever else the file holds, so that a later version's settings outlast this one. */
  readonly #saved: Preferences = { ...DEFAULT_PREFERENCES };
  #forThisRun: Partial<Preferences> = {};

  constructor(private readonly home: string) {
    this.#file = path.join(home, PREFERENCES_FILE);
    this.isFirstRun = !hasRunBefore(home);
    if (!this.isFirstRun) this.#load();
  }

  get current(): Preferences {
    return { ...this.#saved, ...this.#forThisRun };
  }

  /** Calls the listener whenever one of these is set, even to the value that it had. */
  onChange(keys: readonly (keyof Preferences)[], listener: () => void): Unsubscribe {
    return this.changed.on(({ change }) => {
      if (keys.some((key) => key in change)) listener();
    });
  }

  /** These values, and later changes to them, are never saved. */
  overrideForThisRun(values: Partial<Preferences>): void {
    this.#forThisRun = { ...values };
    this.changed.emit({ change: values });
  }

  /** A change that cannot be saved still holds until Oddshell quits. */
  update(change: Partial<Preferences>, by?: object): void {
    for (const [key, value] of Object.entries(change)) {
      Reflect.set(key in this.#forThisRun ? this.#forThisRun : this.#saved, key, value);
    }
    try {
      this.#open().store = { format: FORMAT, ...this.#saved };
    } catch (error) {
      throw (
        diskFull(this.#file, error) ??
        new CodedError(
          'write_failed',
          `Your settings could not be saved (${messageOf(error)}). Free some disk space.`,
        )
      );
    } finally {
      this.changed.emit({ change, by });
    }
  }

  #open(): Store {
    return (this.#store ??= new Store({
      cwd: this.home,
      name: path.parse(PREFERENCES_FILE).name,
      deserialize,
    }));
  }

  #load(): void {
    const stored = this.#read();
    if (!stored) {
      setAside(this.#file);
      // With no file, the next start would pass for the first.
      return this.update({});
    }
    const format = Number(stored.format) || 1;
    assertKnownFormat(this.#file, format, FORMAT);
    const migrated = migrate(stored, format);
    const { preferences, unusable } = salvage(migrated);
    Object.assign(this.#saved, migrated, preferences, { format: FORMAT });
    if (unusable.length === 0) return;
    warnUser(
      `These settings in ${this.#file} cannot be used, and are back at their defaults or left out: ${unusable.join('; ')}. The rest are as you had them.`,
    );
  }

  /** Nothing if the file is not JSON. */
  #read(): Record<string, unknown> | undefined {
    try {
      return this.#open().store;
    } catch (error) {
      if (error instanceof SyntaxError) return undefined;
      throw new CodedError(
        'unreadable_data',
        `${this.#file} cannot be read (${messageOf(error)}). Check its permissions.`,
      );
    }
  }
}

/** Notepad starts a file with a byte-order mark, which `trim` takes off. */
function deserialize(text: string): Record<string, unknown> {
  const json: unknown = JSON.parse(text.trim());
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw new SyntaxError('Not an object');
  return json as Record<string, unknown>;
}
