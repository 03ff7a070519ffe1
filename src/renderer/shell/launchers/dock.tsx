import { CircleHelp, PackagePlus, Search, Settings, type LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { appWindowId } from '../../../shared/bundle';
import { launcherMenu } from '../menus/menus';
import { useServices } from '../services';
import { useArrivalOrder } from '../ui/arrival-order';
import { IconTile } from '../ui/icon-tile';
import { isInUse, startUsing } from '../uses';
import { Badge } from '../wares/badge';
import { appSlugOf, kindOf, SHOP_WINDOW, SITE_WINDOW } from '../windows/window-kinds';
import './launchers.css';

export function Dock(): JSX.Element {
  const { model, windows, bridge, overlays, shop } = useServices();
  const pinned = model.appsOn('taskbar').map(({ manifest }) => manifest.slug);
  const running = windows.openIds.value.flatMap((id) => appSlugOf(id) ?? []);
  return (
    <nav class="dock" aria-label="Dock">
      <DockItem id={SHOP_WINDOW} />
      <DockItem id={SITE_WINDOW} />
      {useArrivalOrder([...pinned, ...running, ...model.poppedOut.value]).map((slug) => (
        <DockItem key={slug} id={appWindowId(slug)} />
      ))}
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
      <DockTool icon={Settings} label="Settings" onClick={() => shop.open('settings')} />
      <DockTool icon={CircleHelp} label="Help" onClick={() => shop.open('help')} />
    </nav>
  );
}

function DockItem({ id }: { id: string }): JSX.Element | null {
  const services = useServices();
  const { windows, overlays } = services;
  const kind = kindOf(id, services);
  if (!kind) return null;
  const { app, glyph } = kind;
  const label = app?.manifest.name ?? kind.title;
  const isFocused = windows.focusedId.value === id;
  const open = (): void => (app ? startUsing(services, app) : windows.open(id));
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
      <IconTile bundle={app} glyph={glyph} />
      <Badge bundle={app} />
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
