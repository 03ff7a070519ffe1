import type { Bundle } from '../../../shared/bundle';
import {
  wareDetailsOf,
  type SettingField,
  type SettingValue,
  type SettingValues,
} from '../../../shared/ware';
import { RestError } from '../rest-error';
import type { StoredValues } from '../stored-values';

const KEY = 'values';

/** The values of the settings that a ware's manifest declares, kept apart from its store. */
export class WareConfig {
  readonly fields: SettingField[];
  readonly #owner: string;

  constructor(
    private readonly values: StoredValues,
    { host, manifest }: Bundle,
  ) {
    this.fields = wareDetailsOf(manifest)?.settings ?? [];
    this.#owner = `${host}/config`;
  }

  stored(): SettingValues {
    return (this.values.get(this.#owner, KEY) ?? {}) as SettingValues;
  }

  withDefaults(): SettingValues {
    const stored = new Map(Object.entries(this.stored()));
    return Object.fromEntries(
      this.fields.map((field) => [field.key, stored.get(field.key) ?? field.default]),
    );
  }

  /** Saves all of them, or none. */
  update(given: object): void {
    const changes = Object.entries(given).map(([key, value]): [string, SettingValue] => {
      const field = this.fields.find((known) => known.key === key);
      if (!field)
        throw new RestError(422, 'unknown_key', `The manifest declares no setting "${key}".`);
      return [key, coerce(field, value)];
    });
    this.values.set(this.#owner, KEY, { ...this.stored(), ...Object.fromEntries(changes) });
  }

  reset(key: string): void {
    const others = Object.entries(this.stored()).filter(([other]) => other !== key);
    this.values.set(this.#owner, KEY, Object.fromEntries(others));
  }
}

function coerce({ type, label, options }: SettingField, value: unknown): SettingValue {
  if (value === null) return null;
  if (type === 'checkbox') return Boolean(value) && value !== 'false' && value !== '0';
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (type === 'number') {
    if (Number.isFinite(Number(text))) return Number(text);
    throw new RestError(422, 'invalid_value', `${label} must be a number.`);
  }
  if (type === 'select' && !options.some((option) => option.value === text)) {
    throw new RestError(422, 'invalid_option', `"${text}" is not one of the choices for ${label}.`);
  }
  return text;
}
