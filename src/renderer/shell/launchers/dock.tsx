import { Globe, PackagePlus } from 'lucide-preact';
import type { JSX } from 'preact';
import { appWindowId, type Bundle } from '../../../shared/bundle';
import { useServices } from '../services';
import { useArrivalOrder } from '../ui/arrival-order';
import { IconTile } from '../ui/icon-tile';
import { Badge } from '../wares/badge';
import { appSlugOf, SHOP_WINDOW, SITE_WINDOW } from '../windows/window-kinds';
import './launchers.css';

export function Dock(): JSX.Element {
  const { model, windows, bridge } = useServices();
  const pinned = model
    .ofType('app')
    .filter(({ enabled, manifest }) => enabled && manifest.surfaces.taskbar)
    .map(({ manifest }) => manifest.slug);
  const running = windows.openIds.value.flatMap((id) => appSlugOf(id) ?? []);
  return (
    <nav class="dock" aria-label="Dock">
      <DockItem id={SHOP_WINDOW} label="Shop" />
      <DockItem id={SITE_WINDOW} label="Site" />
      {useArrivalOrder([...pinned, ...running]).map((slug) => {
        const app = model.find(slug);
        return (
          app && (
            <DockItem key={slug} id={appWindowId(slug)} label={app.manifest.name} bundle={app} />
          )
        );
      })}
      <span class="dock-divider" />
      <button
        class="dock-item dock-tool"
        aria-label="Install from file"
        title="Install from file"
        onClick={() => void bridge.chooseFiles()}
      >
        <PackagePlus size={22} />
      </button>
    </nav>
  );
}

function DockItem(props: { id: string; label: string; bundle?: Bundle }): JSX.Element {
  const { id, label, bundle } = props;
  const { windows } = useServices();
  const isFocused = windows.focusedId.value === id;
  return (
    <button
      class="dock-item"
      aria-label={label}
      aria-current={isFocused}
      title={label}
      data-running={windows.isOpen(id)}
      onClick={() => (isFocused ? windows.minimize(id) : windows.open(id))}
    >
      <IconTile bundle={bundle} glyph={id === SITE_WINDOW ? Globe : undefined} />
      <Badge bundle={bundle} />
    </button>
  );
}
