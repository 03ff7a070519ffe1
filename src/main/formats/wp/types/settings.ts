// A manifest's `settings`. Bazaar defined the list, and scenes and widgets use it with more types.
import * as v from 'valibot';
import {
  SETTING_TYPES,
  settingValueSchema,
  WARE_SETTING_TYPES,
  type SettingField,
} from '../../../../shared/bundle-settings';
import { SettingReader } from '../../setting-reader';
import { MANIFEST_FILE } from '../bundle-files';
import type { FieldSchema, ManifestReader } from '../manifest-reader';

const LIST: FieldSchema = { type: 'array', default: [], description: 'a list of settings' };

export const SETTINGS_FOR_EDITORS: FieldSchema = {
  ...LIST,
  items: {
    type: 'object',
    required: ['key'],
    properties: {
      type: { enum: SETTING_TYPES },
      ...Object.fromEntries(['key', 'label', 'hint'].map((name) => [name, { type: 'string' }])),
      ...Object.fromEntries(['min', 'max', 'step'].map((name) => [name, { type: 'number' }])),
      default: {},
      options: { type: 'array' },
    },
  },
};

const asText = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
const number = v.optional(v.unknown());
const settingSchema = v.object({
  key: v.pipe(v.string(), v.nonEmpty()),
  type: v.optional(v.picklist(SETTING_TYPES), 'text'),
  label: v.optional(v.string(), ''),
  required: v.optional(v.boolean(), false),
  default: v.optional(settingValueSchema, null),
  options: v.optional(
    v.array(v.union([asText, v.object({ value: asText, label: v.optional(asText) })])),
    [],
  ),
  hint: v.fallback(v.optional(v.string()), undefined),
  min: number,
  max: number,
  step: number,
});
type Declared = v.InferOutput<typeof settingSchema>;

export function readWareSettings(reader: ManifestReader): SettingField[] {
  return declared(reader, WARE_SETTING_TYPES, plainField);
}

/** Each has a value of its own type, so that a scene or a widget need not check. */
export function readSettings(reader: ManifestReader): SettingField[] | undefined {
  const fields = declared(reader, SETTING_TYPES, (given, settings) => {
    const { key, type, hint } = given;
    const range = type === 'slider' ? settings.range(key, given) : undefined;
    return settings.withDefault({ ...plainField(given), hint, range }, given.default ?? undefined);
  });
  return fields.length > 0 ? fields : undefined;
}

function declared(
  reader: ManifestReader,
  types: readonly string[],
  fieldOf: (given: Declared, settings: SettingReader) => SettingField,
): SettingField[] {
  const settings = new SettingReader(reader.warnings);
  const list = reader.fields<{ settings: unknown[] }>({ settings: LIST }).settings;
  return settings.all(list, (given, index) => {
    const { success, output } = v.safeParse(settingSchema, given);
    if (success && types.includes(output.type)) return fieldOf(output, settings);
    reader.warnings.add(
      `Setting ${index + 1} in ${MANIFEST_FILE} needs a "key", and a "type" among ${types.join(', ')}. It was ignored.`,
    );
    return undefined;
  });
}

function plainField(given: Declared): SettingField {
  const { key, type, label, required } = given;
  const options = given.options.map((option) =>
    typeof option === 'string'
      ? { value: option, label: option }
      : { value: option.value, label: option.label ?? option.value },
  );
  return { key, type, label: label || key, required, default: given.default, options };
}
