import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Bridge } from '../../shared/ipc';
import type { CatalogModel } from './catalogs/catalog-model';
import type { DevModel } from './dev/dev-model';
import type { Frames } from './frames/frames';
import type { InstallQueue } from './install/install-queue';
import type { Model } from './model';
import type { Notices } from './notices/notices';
import type { Overlays } from './overlays';
import type { WidgetLayout } from './rail/widget-layout';
import type { ShopState } from './shop/shop-state';
import type { SiteState } from './site/site-state';
import type { UpdateState } from './updates/update-state';
import type { WindowManager } from './windows/window-manager';

/** The long-lived parts of the shell. main.tsx makes them. */
export interface Services {
  bridge: Bridge;
  model: Model;
  frames: Frames;
  notices: Notices;
  windows: WindowManager;
  widgets: WidgetLayout;
  shop: ShopState;
  site: SiteState;
  installs: InstallQueue;
  catalogs: CatalogModel;
  overlays: Overlays;
  dev: DevModel;
  updates: UpdateState;
}

export const ServicesContext = createContext(undefined as unknown as Services);

export function useServices(): Services {
  return useContext(ServicesContext);
}
