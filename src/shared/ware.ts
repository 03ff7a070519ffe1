// What a Bazaar manifest has that an ODD one does not.
import * as v from 'valibot';
import type { Manifest } from './manifest';

export const SETTING_TYPES = ['text', 'number', 'checkbox', 'select', 'textarea'] as const;

export const settingValueSchema = v.nullable(v.union([v.string(), v.number(), v.boolean()]));
export const settingValuesSchema = v.record(v.string(), settingValueSchema);

export type SettingValue = v.InferOutput<typeof settingValueSchema>;
export type SettingValues = v.InferOutput<typeof settingValuesSchema>;

export interface SettingField {
  key: string;
  type: (typeof SETTING_TYPES)[number];
  label: string;
  required: boolean;
  default: SettingValue;
  options: { value: string; label: string }[];
}

export interface WareDetails {
  menuTitle: string;
  menuGroup: string;
  /** Libraries that it expects the host to provide. */
  shared: string[];
  settings: SettingField[];
  /** The only hosts that it may reach once it is allowed online. Null is any. */
  allowedHosts: string[] | null;
}

export function wareDetailsOf(manifest: Manifest): WareDetails | undefined {
  return (manifest.type === 'app' && manifest.bazaar) || undefined;
}

export function isHostAllowed(manifest: Manifest, host: string): boolean {
  return wareDetailsOf(manifest)?.allowedHosts?.includes(host) ?? true;
}
