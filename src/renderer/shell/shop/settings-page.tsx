import type { JSX } from 'preact';
import { useServices } from '../services';
import { SwitchRow } from '../ui/settings-row';

export function SettingsPage(): JSX.Element {
  const { model } = useServices();
  const { preferences } = model;
  return (
    <>
      <header>
        <h1>Settings</h1>
      </header>
      <div class="settings-group">
        <SwitchRow
          label="Reduce motion"
          hint="Scenes hold still. They also do when your system asks for less motion."
          value={preferences.reduceMotion.value}
          onChange={(reduceMotion) => model.save({ reduceMotion })}
        />
        <SwitchRow
          label="React to sound"
          hint="Uses the microphone. A scene gets four loudness levels, never the sound."
          value={preferences.audioReactive.value}
          onChange={(audioReactive) => model.save({ audioReactive })}
        />
      </div>
    </>
  );
}
