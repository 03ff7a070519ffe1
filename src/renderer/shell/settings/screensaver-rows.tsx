import type { JSX } from 'preact';
import { useServices } from '../services';
import { ChoiceRow, SwitchRow } from '../ui/settings-row';
import { bind, field } from './bind';
import { minuteChoices } from './minutes';
import type { Captioned } from './setting';

export function ScreensaverRow(caption: Captioned): JSX.Element {
  return <SwitchRow {...caption} {...field(bind(useServices().model, 'screensaver'), 'enabled')} />;
}

export function ScreensaverDelayRow(caption: Captioned): JSX.Element {
  const minutes = field(bind(useServices().model, 'screensaver'), 'minutes');
  return <ChoiceRow {...caption} choices={minuteChoices(minutes.value)} {...minutes} />;
}

export function ScreensaverSceneRow(caption: Captioned): JSX.Element {
  const { model } = useServices();
  const scenes = model
    .ofType('scene')
    .map(({ manifest }) => [manifest.slug, manifest.name] as const);
  return (
    <ChoiceRow
      {...caption}
      choices={[['current', 'The current one'], ['random', 'Any'], ...scenes]}
      {...field(bind(model, 'screensaver'), 'scene')}
    />
  );
}
