// The settings that a bundle declares, whichever format they came in, and the values that they take.
import * as v from 'valibot';
import { CodedError } from './errors';
import { oneLine } from './format';
import { importedOf } from './imported';
import { numberIn, switchIn } from './lenient';
import type { Manifest } from './manifest';
import { mediaFieldsOf } from './media-settings';

export const WARE_SETTING_TYPES = ['text', 'number', 'checkbox', 'select', 'textarea'] as const;
/** What a scene's or a widget's manifest may declare. */
export const SETTING_TYPES = [...WARE_SETTING_TYPES, 'slider', 'color'] as const;
/** The rest come only from other programs' wallpapers. */
export type SettingType = (typeof SETTING_TYPES)[number] | 'button' | 'heading' | 'file' | 'folder';

export const settingValueSchema = v.nullable(v.union([v.string(), v.number(), v.boolean()]));
export const settingValuesSchema = v.record(v.string(), settingValueSchema);
export type SettingValue = v.InferOutput<typeof settingValueSchema>;
export type SettingValues = v.InferOutput<typeof settingValuesSchema>;

export interface SettingField {
  key: string;
  type: SettingType;
  label: string;
  required: boolean;
  default: SettingValue;
  /** `sent` is what a page is given for that choice, where that is not its `value`. */
  options: { value: string; label: string; sent?: SettingValue }[];
  hint?: string;
  range?: { min: number; max: number; step: number };
  /** An expression over the other settings. The control shows only while it holds. */
  condition?: string;
}

/** What a host page is told. A file that the user picked has an address here, and never its path. */
export interface PageSettings {
  values: SettingValues;
  /** The addresses of the pictures and videos in each folder that the user picked. */
  folders: Record<string, string[] | undefined>;
}

export function settingFieldsOf(manifest: Manifest): SettingField[] {
  if (manifest.type === 'app') return manifest.bazaar?.settings ?? [];
  if (manifest.type !== 'scene' && manifest.type !== 'widget') return [];
  const imported = importedOf(manifest);
  const common = imported ? mediaFieldsOf(imported) : [];
  const own = (manifest.settingFields ?? []).filter(
    ({ key }) => !common.some((field) => field.key === key),
  );
  return [...own, ...common];
}

export function settingField(
  key: string,
  type: SettingType,
  label: string,
  more: Partial<SettingField> = {},
): SettingField {
  return { key, type, label: label || key, required: false, default: null, options: [], ...more };
}

export const holdsValue = ({ type }: SettingField): boolean =>
  type !== 'button' && type !== 'heading';
export const isPicked = ({ type }: SettingField): boolean => type === 'file' || type === 'folder';

/** A value in the form that the bundle's own code expects. */
export function sentValue({ options }: SettingField, value: SettingValue): SettingValue {
  const sent = options.find((option) => option.value === value)?.sent;
  return sent === undefined ? value : sent;
}

/** The value of the choice that has this value, or else this caption. */
export function choiceIn(options: SettingField['options'], text: string): string | undefined {
  const caption = text.trim().toLowerCase();
  const option =
    options.find(({ value }) => value === text) ??
    options.find(({ label }) => label.toLowerCase() === caption);
  return option?.value;
}

export class SettingError extends CodedError {
  /** `reason` is Bazaar's code for it. */
  constructor(
    readonly reason: 'unknown_key' | 'invalid_value' | 'invalid_option',
    message: string,
  ) {
    super('invalid_setting', message);
  }
}

/** Null stands for the default. */
export function coerceSetting(field: SettingField, value: unknown): SettingValue {
  const { type, options, range } = field;
  const label = oneLine(field.label);
  if (value === null) return null;
  if (type === 'checkbox') return switchIn(value) ?? Boolean(value);
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (type === 'number' || type === 'slider') {
    const number = numberIn(text) ?? Number(text);
    const { min = -Infinity, max = Infinity } = range ?? {};
    if (Number.isFinite(number) && number >= min && number <= max) return number;
    const limits = range ? ` from ${min} to ${max}` : '';
    throw new SettingError('invalid_value', `${label} must be a number${limits}.`);
  }
  if (type === 'color') {
    const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1]?.toLowerCase();
    if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
    throw new SettingError('invalid_value', `${label} must be a colour such as #7a4cff.`);
  }
  if (type === 'select' && !options.some((option) => option.value === text)) {
    throw new SettingError('invalid_option', `"${text}" is not one of the choices for ${label}.`);
  }
  return text;
}

/** For a value from a manifest or from an earlier version, which nobody can be asked to correct. */
export function usableSetting(field: SettingField, value: unknown): SettingValue {
  try {
    return coerceSetting(field, value ?? null);
  } catch {
    return null;
  }
}
