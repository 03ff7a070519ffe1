import { ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { switchesOf, type AccessSwitch } from '../../../shared/access-switches';
import type { Bundle } from '../../../shared/bundle';
import { ASKED_PERMISSIONS } from '../../../shared/permissions';
import { stopAndSetAccess } from '../notices/access-offers';
import { LauncherRow } from '../outside/launcher-row';
import { useServices } from '../services';
import { useLoaded } from '../site/use-loaded';
import { Button } from '../ui/button';
import { Caption, SwitchRow } from '../ui/settings-row';
import { CostRow } from './cost-row';
import { NeedRow } from './need-row';
import './bundle-settings.css';

/** A switch for each thing that a bundle can be allowed. */
export function BundleSettings({ bundle }: { bundle: Bundle }): JSX.Element | null {
  const services = useServices();
  const { bridge, model } = services;
  const { slug, type } = bundle.manifest;
  const { webglScenes, placements } = model.preferences;
  const [changes, setChanges] = useState(0);
  const reread = (): void => setChanges((count) => count + 1);
  useEffect(() => bridge.on('grantsChanged', reread), []);
  const [grants] = useLoaded(
    () => bridge.grantsOf(slug),
    [slug, changes, model.bundles.value, webglScenes.value, placements.value],
  );
  // A switch shows the user's choice at once, and goes back if that is refused or they stay in the app.
  const [pending, setPending] = useState<{ word: string; isOn: boolean }>();
  useEffect(() => setPending(undefined), [grants]);
  if (!grants) return null;

  async function flip(one: AccessSwitch, isOn: boolean): Promise<void> {
    setPending({ word: one.word, isOn });
    const change = one.change(isOn);
    try {
      if (change.store === 'library') await stopAndSetAccess(services, slug, change.access);
      else await bridge.setSwitches(slug, { [one.word]: isOn });
    } finally {
      reread();
    }
  }
  const rowOf = (one: AccessSwitch): JSX.Element => (
    <SwitchRow
      key={one.word}
      label={one.label}
      hint={one.sentence}
      value={pending?.word === one.word ? pending.isOn : one.isOn === true}
      onChange={(isOn) => void flip(one, isOn)}
    />
  );
  const switches = switchesOf(bundle, grants).filter(({ isOn }) => isOn !== null);
  const advanced = switches.filter(({ isAdvanced }) => isAdvanced);
  return (
    <div class="settings-group">
      <NeedRow bundle={bundle} />
      {(type === 'scene' || type === 'widget') && <CostRow slug={slug} />}
      {switches.filter(({ isAdvanced }) => !isAdvanced).map(rowOf)}
      {switches.some(({ word }) => word in ASKED_PERMISSIONS) && (
        <div class="settings-row">
          <Caption label="Your answers" hint="Forget them, so that it has to ask you again." />
          <Button onClick={() => void bridge.forgetPermissions(slug)}>Ask again</Button>
        </div>
      )}
      {type === 'app' && bundle.enabled && <LauncherRow slug={slug} />}
      {advanced.length > 0 && (
        <details class="advanced-switches">
          <summary class="settings-row">
            <Caption label="Advanced" />
            <ChevronRight size={16} />
          </summary>
          {advanced.map(rowOf)}
        </details>
      )}
    </div>
  );
}
