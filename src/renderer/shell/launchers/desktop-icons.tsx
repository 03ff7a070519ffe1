import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import { useServices } from '../services';
import { IconTile } from '../ui/icon-tile';
import { startUsing } from '../uses';
import { Badge } from '../wares/badge';
import { byMenuGroup, menuTitleOf } from '../wares/menu';
import './launchers.css';

export function DesktopIcons(): JSX.Element {
  const services = useServices();
  const apps = services.model
    .ofType('app')
    .filter(({ enabled, manifest }) => enabled && manifest.surfaces.desktop);
  return (
    <nav class="desktop-icons" aria-label="Desktop icons">
      <DesktopIcon label="Shop" onOpen={() => services.shop.open()} />
      {byMenuGroup(apps).flatMap(([group, members]) => [
        group && (
          <h2 key={`/${group}`} class="menu-group one-line">
            {group}
          </h2>
        ),
        ...members.map((app) => (
          <DesktopIcon
            key={app.manifest.slug}
            label={menuTitleOf(app)}
            bundle={app}
            onOpen={() => startUsing(services, app)}
          />
        )),
      ])}
    </nav>
  );
}

function DesktopIcon(props: { label: string; bundle?: Bundle; onOpen: () => void }): JSX.Element {
  return (
    <button class="desktop-icon" title={props.label} onClick={props.onOpen}>
      <IconTile bundle={props.bundle} />
      <Badge bundle={props.bundle} />
      <span class="desktop-icon-label">{props.label}</span>
    </button>
  );
}
