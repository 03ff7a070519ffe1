import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Bundle } from '../../../shared/bundle';
import {
  DEFAULT_GRANT,
  type SiteAccess,
  type SiteConnection,
  type SiteGrant,
} from '../../../shared/site-ipc';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { ChoiceRow } from '../ui/settings-row';
import { ConnectSheet } from './connect-sheet';
import { useLoaded } from './use-loaded';

const GRANTS: [SiteGrant, string][] = [
  [{ site: 'built-in', mayWrite: true }, 'Built-in site, read and write'],
  [{ site: 'built-in', mayWrite: false }, 'Built-in site, read only'],
  [{ site: 'own', mayWrite: false }, 'Your site, read only'],
  [{ site: 'own', mayWrite: true }, 'Your site, read and write'],
];

const PASSWORD_NOTES: Record<SiteConnection['password'], string> = {
  saved: 'The password is in your system’s keyring.',
  unsaved: 'This system has no keyring, so the password is forgotten when you quit.',
  missing: 'Oddshell does not have the password any more. Connect again.',
};

export function AccessPage(): JSX.Element | null {
  const { bridge, model, frames } = useServices();
  const [access, setAccess] = useLoaded(() => bridge.siteAccess(), [model.bundles.value]);
  const [isConnecting, setIsConnecting] = useState(false);
  // A control shows the user's choice at once, so it is made anew if they then stay in the app.
  const [stays, setStays] = useState(0);
  if (!access) return null;
  const { connection } = access;
  const apps = model.ofType('app');
  const siteOf = ({ grants }: SiteAccess, { host }: Bundle): string =>
    (grants[host] ?? DEFAULT_GRANT).site;

  // An app must not write what it read from one site to the other, where the ids mean other posts.
  function apply(after: SiteAccess): void {
    const moved = apps.filter((app) => access && siteOf(access, app) !== siteOf(after, app));
    for (const { manifest } of moved) void frames.reloadUnasked(manifest.slug);
    setAccess(after);
  }

  /** Asks about unsaved work first, since an app cannot stay once its site has changed. */
  async function move(moving: Bundle[], change: () => Promise<SiteAccess>): Promise<void> {
    for (const { slug } of moving.map(({ manifest }) => manifest)) {
      if (!frames.of(slug) || (await frames.mayGo(slug, 'access'))) continue;
      setStays(stays + 1);
      return;
    }
    apply(await change());
  }
  const onOwnSite = apps.filter((app) => siteOf(access, app) !== 'built-in');

  return (
    <>
      <h1>Access</h1>
      <div class="settings-group">
        <div class="settings-row">
          <span class="grow">
            {connection
              ? `${connection.address}, as ${connection.username}`
              : 'Your own WordPress site'}
            <small class="soft">
              {connection
                ? PASSWORD_NOTES[connection.password]
                : 'Connect one, then choose which apps may use it. No app ever sees the password.'}
            </small>
          </span>
          {connection && (
            <Button onClick={() => void move(onOwnSite, () => bridge.disconnectSite())}>
              Disconnect
            </Button>
          )}
          {(!connection || connection.password === 'missing') && (
            <Button kind="primary" onClick={() => setIsConnecting(true)}>
              Connect
            </Button>
          )}
        </div>
      </div>
      {apps.length === 0 ? (
        <p class="site-empty soft">Once you install an app, choose here which site it works on.</p>
      ) : (
        <div key={stays} class="settings-group">
          {apps.map((app) => {
            const { host, manifest } = app;
            const { site, mayWrite } = access.grants[host] ?? DEFAULT_GRANT;
            const choices = GRANTS.filter(([grant]) => connection ?? grant.site === 'built-in');
            return (
              <ChoiceRow
                key={host}
                label={manifest.name}
                choices={choices}
                value={
                  choices.find(
                    ([grant]) => grant.site === site && grant.mayWrite === mayWrite,
                  )?.[0] ?? DEFAULT_GRANT
                }
                onChange={(grant) =>
                  void move(grant.site === site ? [] : [app], () =>
                    bridge.grantSite(manifest.slug, grant),
                  )
                }
              />
            );
          })}
        </div>
      )}
      {isConnecting && (
        <ConnectSheet
          before={connection}
          onConnected={apply}
          onClose={() => setIsConnecting(false)}
        />
      )}
    </>
  );
}
