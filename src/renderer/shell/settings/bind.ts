import type { Preferences } from '../../../shared/preferences';
import type { Model } from '../model';

export interface Binding<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

/** The props that tie a control to a preference. */
export function bind<Key extends keyof Preferences>(
  model: Model,
  key: Key,
): Binding<Preferences[Key]> {
  return { value: model.preferences[key].value, onChange: (value) => model.save({ [key]: value }) };
}

export function field<Whole, Key extends keyof Whole>(
  whole: Binding<Whole>,
  key: Key,
): Binding<Whole[Key]> {
  return {
    value: whole.value[key],
    onChange: (value) => whole.onChange({ ...whole.value, [key]: value }),
  };
}
