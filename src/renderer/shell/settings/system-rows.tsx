// Settings that the system keeps, and that are read back from it.
import type { JSX } from 'preact';
import { useServices } from '../services';
import { useLoaded } from '../site/use-loaded';
import { SwitchRow } from '../ui/settings-row';
import type { Captioned } from './setting';

export function ExtensionRow(caption: Captioned): JSX.Element | null {
  const { bridge } = useServices();
  const [support] = useLoaded(() => bridge.desktopSupport().catch(() => undefined), []);
  const [isInstalled = false, setIsInstalled] = useLoaded(() => bridge.hasGnomeExtension(), []);
  const look = (): void => void bridge.hasGnomeExtension().then(setIsInstalled);
  if (support?.technique !== 'gnome-wayland' && !isInstalled) return null;
  return (
    <SwitchRow
      {...caption}
      value={isInstalled}
      onChange={(isWanted) => void bridge.setGnomeExtension(isWanted).finally(look)}
    />
  );
}

export function OwnEntryRow(caption: Captioned): JSX.Element | null {
  const { bridge } = useServices();
  const [entry, setEntry] = useLoaded(() => bridge.ownEntry(), []);
  if (!entry || entry === 'installed') return null;
  return (
    <SwitchRow
      {...caption}
      value={entry === 'added'}
      onChange={(isWanted) => void bridge.setOwnEntry(isWanted).then(setEntry)}
    />
  );
}
