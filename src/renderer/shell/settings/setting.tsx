// The shapes that a row of Settings can have.
import type { JSX } from 'preact';
import type { Preferences } from '../../../shared/preferences';
import { useServices, type Services } from '../services';
import { Button } from '../ui/button';
import { Caption, ChoiceRow, SwitchRow } from '../ui/settings-row';
import { bind } from './bind';

export interface Captioned {
  label: string;
  hint?: string;
}

type SwitchKey = {
  [Key in keyof Preferences]: Preferences[Key] extends boolean ? Key : never;
}[keyof Preferences];

export interface Setting extends Captioned {
  Row: (caption: Captioned) => JSX.Element | null;
  /** What else the palette finds it by. */
  words?: string[];
  /** The palette flips this by itself. */
  switchKey?: SwitchKey;
  isShown?: (services: Services) => boolean;
}

export function toggle(key: SwitchKey, label: string, hint?: string): Setting {
  const Row: Setting['Row'] = (caption) => (
    <SwitchRow {...caption} {...bind(useServices().model, key)} />
  );
  return { label, hint, switchKey: key, Row };
}

export function choice<Key extends keyof Preferences>(
  key: Key,
  { label, hint }: Captioned,
  choices: [Preferences[Key], string][],
): Setting {
  const Row: Setting['Row'] = (caption) => (
    <ChoiceRow {...caption} choices={choices} {...bind(useServices().model, key)} />
  );
  return { label, hint, words: choices.map(([, text]) => text), Row };
}

export function buttons(
  { label, hint }: Captioned,
  actions: Record<string, (services: Services) => unknown>,
): Setting {
  function Row(caption: Captioned): JSX.Element {
    const services = useServices();
    return (
      <div class="settings-row">
        <Caption {...caption} />
        <span class="row">
          {Object.entries(actions).map(([text, run]) => (
            <Button key={text} onClick={() => void run(services)}>
              {text}
            </Button>
          ))}
        </span>
      </div>
    );
  }
  return { label, hint, words: Object.keys(actions), Row };
}
