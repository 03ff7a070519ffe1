import { PackagePlus, Search, type LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { appWindowId, type BundleOf } from '../../../shared/bundle';
import { launcherMenu } from '../menus/menus';
import { useServices } from '../services';
import { useArrivalOrder } from '../ui/arrival-order';
import { IconTile } from '../ui/icon-tile';
import { isInUse, startUsing } from '../uses';
import { appSlugOf, SHOP_WINDOW } from '../windows/window-kinds';
import './launchers.css';

export function Dock(): JSX.Element {
  const { model, windows, bridge, overlays } = useServices();
  const pinned = model.appsOn('taskbar').map(({ manifest }) => manifest.slug);
  const running = windows.openIds.value.flatMap((id) => appSlugOf(id) ?? []);
  return (
    <nav class="dock" aria-label="Dock">
      <DockItem />
      {useArrivalOrder([...pinned, ...running, ...model.poppedOut.value]).map((slug) => {
        const app = model.usable(slug, 'app');
        return app && <DockItem key={slug} app={app} />;
      })}
      <span class="dock-divider" />
      <DockTool
        icon={Search}
        label="Search and run"
        onClick={() => (overlays.isPaletteOpen.value = true)}
      />
      <DockTool
        icon={PackagePlus}
        label="Install from file"
        onClick={() => void bridge.chooseFiles()}
      />
    </nav>
  );
}

/** With no app, it is the Shop's. */
function DockItem({ app }: { app?: BundleOf<'app'> }): JSX.Element {
  const services = useServices();
  const { windows, overlays, shop } = services;
  const id = app ? appWindowId(app.manifest.slug) : SHOP_WINDOW;
  const label = app?.manifest.name ?? 'Shop';
  const isFocused = windows.focusedId.value === id;
  const open = (): void => (app ? startUsing(services, app) : shop.open());
  return (
    <button
      class="dock-item"
      aria-label={label}
      aria-current={isFocused}
      title={label}
      data-running={app ? isInUse(services, app) : windows.isOpen(id)}
      onClick={() => (isFocused ? windows.minimize(id) : open())}
      onContextMenu={(event) => overlays.showMenu(event, launcherMenu(services, app))}
    >
      <IconTile bundle={app} />
    </button>
  );
}

function DockTool(props: { icon: LucideIcon; label: string; onClick: () => void }): JSX.Element {
  const { icon: Icon, label, onClick } = props;
  return (
    <button class="dock-item dock-tool" aria-label={label} title={label} onClick={onClick}>
      <Icon size={21} />
    </button>
  );
}
