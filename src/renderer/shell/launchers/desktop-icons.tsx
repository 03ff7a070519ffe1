import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import { useServices } from '../services';
import { IconTile } from '../ui/icon-tile';
import { startUsing } from '../uses';
import './launchers.css';

export function DesktopIcons(): JSX.Element {
  const services = useServices();
  const apps = services.model
    .ofType('app')
    .filter(({ enabled, manifest }) => enabled && manifest.surfaces.desktop);
  return (
    <nav class="desktop-icons" aria-label="Desktop icons">
      <DesktopIcon label="Shop" onOpen={() => services.shop.open()} />
      {apps.map((app) => (
        <DesktopIcon
          key={app.manifest.slug}
          label={app.manifest.name}
          bundle={app}
          onOpen={() => startUsing(services, app)}
        />
      ))}
    </nav>
  );
}

function DesktopIcon(props: { label: string; bundle?: Bundle; onOpen: () => void }): JSX.Element {
  return (
    <button class="desktop-icon" title={props.label} onClick={props.onOpen}>
      <IconTile bundle={props.bundle} />
      <span class="desktop-icon-label">{props.label}</span>
    </button>
  );
}
