import { SlidersHorizontal } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Manifest } from '../../../shared/manifest';
import {
  wareDetailsOf,
  type SettingField,
  type SettingValue,
  type SettingValues,
} from '../../../shared/ware';
import { useServices } from '../services';
import { FormSheet, TextField } from '../site/form-sheet';
import { useLoaded } from '../site/use-loaded';
import { Button } from '../ui/button';
import { ChoiceRow, SwitchRow } from '../ui/settings-row';

/** A button that opens the form for the settings that a ware declares, if it declares any. */
export function WareSettings({ manifest }: { manifest: Manifest }): JSX.Element | null {
  const [isOpen, setIsOpen] = useState(false);
  const fields = wareDetailsOf(manifest)?.settings ?? [];
  if (fields.length === 0) return null;
  return (
    <>
      <Button icon={SlidersHorizontal} onClick={() => setIsOpen(true)}>
        Settings
      </Button>
      {isOpen && (
        <SettingsForm manifest={manifest} fields={fields} onClose={() => setIsOpen(false)} />
      )}
    </>
  );
}

function SettingsForm(props: {
  manifest: Manifest;
  fields: SettingField[];
  onClose: () => void;
}): JSX.Element | null {
  const { manifest, fields, onClose } = props;
  const { bridge } = useServices();
  const [stored] = useLoaded(() => bridge.wareSettings(manifest.slug), []);
  const [changes, setChanges] = useState<SettingValues>({});
  if (!stored) return null;
  const values = { ...stored, ...changes };
  return (
    <FormSheet
      title={`${manifest.name} settings`}
      submitLabel="Save"
      submit={() => bridge.saveWareSettings(manifest.slug, changes)}
      onClose={onClose}
    >
      {fields.map((field) => (
        <Setting
          key={field.key}
          field={field}
          value={values[field.key] ?? null}
          onChange={(value) => setChanges((before) => ({ ...before, [field.key]: value }))}
        />
      ))}
    </FormSheet>
  );
}

function Setting(props: {
  field: SettingField;
  value: SettingValue;
  onChange: (value: SettingValue) => void;
}): JSX.Element {
  const { field, value, onChange } = props;
  const { type, label, required, options } = field;
  const text = String(value ?? '');
  if (type !== 'checkbox' && type !== 'select') {
    const onInput = (typed: string): void =>
      onChange(type === 'number' && typed === '' ? null : typed);
    return (
      <TextField label={label} type={type} required={required} value={text} onInput={onInput} />
    );
  }
  const choices = options.map((option): [string | null, string] => [option.value, option.label]);
  if (field.default === null) choices.unshift([null, 'Not set']);
  return (
    <div class="settings-group">
      {type === 'checkbox' ? (
        <SwitchRow label={label} value={Boolean(value)} onChange={onChange} />
      ) : (
        <ChoiceRow
          label={label}
          choices={choices}
          value={value === null ? null : text}
          onChange={onChange}
        />
      )}
    </div>
  );
}
