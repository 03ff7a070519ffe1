import type { JSX } from 'preact';
import type { BundleOf } from '../../../shared/bundle';
import { launcherMenu } from '../menus/menus';
import { useServices } from '../services';
import { IconTile } from '../ui/icon-tile';
import { startUsing } from '../uses';
import { Badge } from '../wares/badge';
import { byMenuGroup, menuTitleOf } from '../wares/menu';
import './launchers.css';

export function DesktopIcons(): JSX.Element {
  const services = useServices();
  const apps = services.model.appsOn('desktop');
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

function DesktopIcon(props: {
  label: string;
  bundle?: BundleOf<'app'>;
  onOpen: () => void;
}): JSX.Element {
  const { label, bundle, onOpen } = props;
  const services = useServices();
  return (
    <button
      class="desktop-icon"
      title={label}
      onClick={onOpen}
      onContextMenu={(event) => services.overlays.showMenu(event, launcherMenu(services, bundle))}
    >
      <IconTile bundle={bundle} />
      <Badge bundle={bundle} />
      <span class="desktop-icon-label">{label}</span>
    </button>
  );
}
