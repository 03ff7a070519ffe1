import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import {
  isFileApp,
  isOfType,
  type Access,
  type Bundle,
  type BundleOf,
  type TrustLevel,
} from '../../../shared/bundle';
import { isContainerApp } from '../../../shared/container';
import { importedOf } from '../../../shared/imported';
import { runsJavaScript } from '../../../shared/manifest';
import { ASKED_PERMISSIONS } from '../../../shared/permissions';
import { FeedRows } from '../bundle-settings/feed-rows';
import { stopAndSetAccess } from '../notices/access-offers';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { ChoiceRow, SwitchRow } from '../ui/settings-row';
import { LauncherRow } from '../outside/launcher-row';

const TRUST_CHOICES: [TrustLevel, string][] = [
  ['standard', 'Standard'],
  ['trusted', 'Trusted'],
  ['verified', 'Verified'],
];

export function BundleSettings({ bundle }: { bundle: Bundle }): JSX.Element {
  const services = useServices();
  const { model } = services;
  const { slug, type } = bundle.manifest;
  // A control shows the user's choice at once, so it is made anew if they then stay in the app.
  const [stays, setStays] = useState(0);
  async function change(access: Partial<Access>): Promise<void> {
    if (!(await stopAndSetAccess(services, slug, access))) setStays(stays + 1);
  }
  return (
    <div key={stays} class="settings-group">
      <SwitchRow
        label="Enabled"
        value={bundle.enabled}
        onChange={(enabled) => void change({ enabled })}
      />
      {runsJavaScript(bundle.manifest) && (
        <SwitchRow
          label="Internet access"
          hint={
            isContainerApp(bundle)
              ? 'For its page. Its server can always reach the network.'
              : 'Secure (HTTPS) sites only.'
          }
          value={bundle.internet}
          onChange={(internet) => void change({ internet })}
        />
      )}
      {runsJavaScript(bundle.manifest) && !isContainerApp(bundle) && (
        <SwitchRow
          label="Always use WebGL"
          hint={
            type === 'scene' && !importedOf(bundle.manifest)
              ? 'Draws filters and meshes. Without a GPU it costs several times the CPU.'
              : 'Lets it use WebGL even without a GPU, which is slow. Changing this reloads it.'
          }
          value={model.preferences.webglScenes.value.includes(slug)}
          onChange={(isOn) => model.mark('webglScenes', slug, isOn)}
        />
      )}
      {(type === 'app' || type === 'widget') && (
        <ChoiceRow
          label="Trust"
          hint={
            isFileApp(bundle)
              ? 'Trusted may show dialogs. Verified may also run code that it makes (eval).'
              : 'Above Standard, it may show dialogs.'
          }
          choices={TRUST_CHOICES}
          value={bundle.trust}
          onChange={(trust) => void change({ trust })}
        />
      )}
      {isFileApp(bundle) && (
        <SwitchRow
          label="Web address"
          hint="For apps that need http://, a service worker or the Cache API. It allows nothing more, and its data moves with it."
          value={bundle.webAddress}
          onChange={(webAddress) => void change({ webAddress })}
        />
      )}
      <FeedRows manifest={bundle.manifest} />
      <PermissionsRow slug={slug} />
      {isOfType(bundle, 'app') && <PlacementRows app={bundle} />}
      {type === 'app' && bundle.enabled && <LauncherRow slug={slug} />}
    </div>
  );
}

function PermissionsRow({ slug }: { slug: string }): JSX.Element | null {
  const { bridge } = useServices();
  const [answered, setAnswered] = useState<string[]>([]);
  useEffect(
    () =>
      void bridge
        .answeredPermissions(slug)
        .then((names) => setAnswered(names.filter((name) => name in ASKED_PERMISSIONS))),
    [slug],
  );
  if (answered.length === 0) return null;
  return (
    <div class="settings-row">
      <span class="grow">
        Permissions
        <small class="soft">
          You have said whether it may{' '}
          {answered.map((name) => ASKED_PERMISSIONS[name]).join(' and ')}.
        </small>
      </span>
      <Button onClick={() => void bridge.forgetPermissions(slug).then(() => setAnswered([]))}>
        Ask again
      </Button>
    </div>
  );
}

function PlacementRows({ app }: { app: BundleOf<'app'> }): JSX.Element {
  const { model } = useServices();
  const { desktop, taskbar } = model.placementOf(app);
  return (
    <>
      <SwitchRow
        label="Show on desktop"
        value={desktop}
        onChange={(isOn) => model.place(app, { desktop: isOn })}
      />
      <SwitchRow
        label="Pin to dock"
        value={taskbar}
        onChange={(isOn) => model.place(app, { taskbar: isOn })}
      />
    </>
  );
}
