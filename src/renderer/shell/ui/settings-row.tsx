import type { JSX } from 'preact';
import './controls.css';

interface RowProps<Value> {
  label: string;
  hint?: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function Caption({ label, hint }: { label: string; hint?: string }): JSX.Element {
  return (
    <span class="grow">
      {label}
      {hint && <small class="soft">{hint}</small>}
    </span>
  );
}

export function SwitchRow({ value, onChange, ...caption }: RowProps<boolean>): JSX.Element {
  return (
    <label class="settings-row">
      <Caption {...caption} />
      <input
        class="switch"
        type="checkbox"
        role="switch"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}

type ChoiceProps<Value> = RowProps<Value> & {
  choices: readonly (readonly [value: Value, label: string])[];
};

export function ChoiceRow<Value>(props: ChoiceProps<Value>): JSX.Element {
  return (
    <label class="settings-row">
      <Caption label={props.label} hint={props.hint} />
      <Select {...props} />
    </label>
  );
}

export function Select<Value>({
  label,
  value,
  onChange,
  choices,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <select
      class="field"
      aria-label={label}
      onChange={({ currentTarget }) => {
        const chosen = choices[currentTarget.selectedIndex];
        if (chosen) onChange(chosen[0]);
      }}
    >
      {choices.map(([choice, text]) => (
        <option key={String(choice)} selected={choice === value}>
          {text}
        </option>
      ))}
    </select>
  );
}
