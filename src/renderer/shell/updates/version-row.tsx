import type { JSX } from 'preact';
import { useServices } from '../services';
import type { Captioned } from '../settings/setting';
import { Button } from '../ui/button';
import { Caption } from '../ui/settings-row';
import { headlineOf } from './wording';

export function VersionRow({ label }: Captioned): JSX.Element {
  const { updates, bridge } = useServices();
  const status = updates.status.value;
  const purpose = updates.hasUpdater ? 'Check now' : 'How to update';
  return (
    <div class="settings-row">
      <Caption label={`${label} ${status.version}`} hint={headlineOf(status)} />
      <Button onClick={() => void bridge.help('updates')}>
        {'release' in status ? 'Show' : purpose}
      </Button>
    </div>
  );
}
