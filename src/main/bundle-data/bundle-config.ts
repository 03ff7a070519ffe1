import { statSync } from 'node:fs';
import path from 'node:path';
import type { Bundle } from '../../shared/bundle';
import {
  coerceSetting,
  holdsValue,
  isPicked,
  SettingError,
  settingFieldsOf,
  usableSetting,
  type SettingField,
  type SettingValue,
  type SettingValues,
} from '../../shared/bundle-settings';
import { hasExtension } from '../../shared/file-names';
import { BROWSER_MEDIA_EXTENSIONS } from '../../shared/media-formats';
import { PICKED_TOPIC, type StoredValues } from './stored-values';

const KEY = 'values';
const TOPIC = 'config';

/** The values of the settings that a bundle declares, kept apart from its store. */
export class BundleConfig {
  readonly #host: string;

  constructor(
    private readonly values: StoredValues,
    { host, manifest }: Bundle,
    readonly fields = settingFieldsOf(manifest),
  ) {
    this.#host = host;
  }

  /** Without the paths of the files that the user has picked. */
  stored(): SettingValues {
    return this.#read(TOPIC);
  }

  withDefaults(): SettingValues {
    const [plain, picked] = [this.stored(), this.#read(PICKED_TOPIC)];
    const valueOf = (field: SettingField): SettingValue => {
      const from = isPicked(field) ? picked : plain;
      const stored = Object.hasOwn(from, field.key) ? from[field.key] : null;
      return usableSetting(field, stored) ?? field.default;
    };
    return Object.fromEntries(this.fields.filter(holdsValue).map((f) => [f.key, valueOf(f)]));
  }

  field(key: string): SettingField {
    const field = this.fields.find((known) => known.key === key && known.type !== 'heading');
    if (field) return field;
    throw new SettingError('unknown_key', `The manifest declares no setting "${key}".`);
  }

  /** Saves all of them, or none. Gives the keys of the buttons among them, which hold nothing. */
  update(given: object, { fromDefaults = false } = {}): string[] {
    const changes = Object.entries(given).map(([key, value]) => {
      const field = this.field(key);
      const coerced = coerceSetting(field, value);
      return { field, value: isPicked(field) ? checkPick(field, coerced) : coerced };
    });
    for (const topic of [TOPIC, PICKED_TOPIC]) {
      const entries = changes
        .filter(({ field }) => holdsValue(field) && isPicked(field) === (topic === PICKED_TOPIC))
        .map(({ field, value }) => [field.key, value] as const);
      const kept = fromDefaults ? [] : Object.entries(this.#read(topic));
      if (fromDefaults || entries.length > 0) this.#write(topic, [...kept, ...entries]);
    }
    return changes.filter(({ field }) => !holdsValue(field)).map(({ field }) => field.key);
  }

  reset(key: string): void {
    this.#write(
      TOPIC,
      Object.entries(this.stored()).filter(([other]) => other !== key),
    );
  }

  #read(topic: string): SettingValues {
    return (this.values.get(`${this.#host}/${topic}`, KEY) ?? {}) as SettingValues;
  }

  #write(topic: string, entries: (readonly [string, SettingValue])[]): void {
    this.values.set(`${this.#host}/${topic}`, KEY, Object.fromEntries(entries));
  }
}

function checkPick({ type, label }: SettingField, value: SettingValue): SettingValue {
  if (!value) return null;
  const place = path.resolve(String(value));
  const stats = statSync(place, { throwIfNoEntry: false });
  const isFolder = type === 'folder';
  if (
    isFolder
      ? stats?.isDirectory()
      : stats?.isFile() && hasExtension(place, BROWSER_MEDIA_EXTENSIONS)
  )
    return place;
  const wanted = isFolder ? 'a folder' : 'a picture or a video';
  throw new SettingError('invalid_value', `${label} must be ${wanted}, and "${place}" is not.`);
}
