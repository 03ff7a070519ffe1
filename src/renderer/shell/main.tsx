// The one place that wires the shell together.
import { effect } from '@preact/signals';
import { render } from 'preact';
import { messageOf } from '../../shared/errors';
import { BRIDGE_NAME, type Bridge } from '../../shared/ipc';
import { listenForShortcuts } from '../frame/keyboard';
import { feedScene } from './backdrop/scene-feed';
import { followSettings } from './bundle-settings/follow-settings';
import { CatalogModel } from './catalogs/catalog-model';
import { feedContainers } from './containers/container-feed';
import { Desktop } from './desktop';
import { DevModel } from './dev/dev-model';
import { announceChanges } from './frames/announcements';
import { releaseChangedApps } from './frames/app-changes';
import { answerFrames } from './frames/frame-requests';
import { Frames } from './frames/frames';
import { lendPointerLock } from './frames/pointer-lock';
import { grantSoftwareWebGl } from './frames/software-webgl';
import { InstallQueue } from './install/install-queue';
import { Model } from './model';
import { letMusesSpeak } from './muses';
import { offerDialogs, offerInternetToWallpapers } from './notices/access-offers';
import { Notices } from './notices/notices';
import { Overlays } from './overlays';
import { withErrorsLogged } from './own-errors';
import { followPointer } from './pointer';
import { PAGE_ROLE, poppedOutSlug } from './page-role';
import { PoppedOut } from './popped-out';
import { WidgetLayout } from './rail/widget-layout';
import { abortRemovedImages } from './removed-images';
import { ServicesContext, type Services } from './services';
import { ShopState } from './shop/shop-state';
import { ShopWindow } from './shop/shop-window';
import { applyPageTool } from './page-tools';
import { finishSwitching, runShortcut } from './shortcuts';
import { SiteState } from './site/site-state';
import { UpdateState } from './updates/update-state';
import { startUsing } from './uses';
import { relayWares } from './wares/ware-relay';
import { WindowManager } from './windows/window-manager';
import { appWindowId } from '../../shared/bundle';

const bridge = withErrorsLogged(Reflect.get(window, BRIDGE_NAME) as Bridge);
const snapshot = await bridge.start();
const model = new Model(bridge, snapshot);
const frames = new Frames(bridge);
const notices = new Notices();
const overlays = new Overlays();
const windows = new WindowManager(model, frames);
const catalogs = new CatalogModel(bridge, model);
const shop = new ShopState(model, windows, catalogs, bridge);
const services: Services = {
  bridge,
  model,
  frames,
  notices,
  overlays,
  windows,
  shop,
  site: new SiteState(bridge, windows),
  widgets: new WidgetLayout(model, frames, bridge),
  installs: new InstallQueue(bridge, model),
  catalogs,
  dev: new DevModel(bridge, frames),
  updates: new UpdateState(bridge, notices, snapshot.update),
};

bridge.on('run', ({ slug }) => startUsing(services, model.find(slug)));
bridge.on('siteMoved', ({ slug }) => void frames.reloadUnasked(slug));
bridge.on('stop', ({ slug }) => void frames.stop(slug));
bridge.on('showInShop', ({ slug }) => shop.reveal(slug));
bridge.on('reload', ({ slug }) => frames.of(slug)?.reload());
bridge.on('workspace', (workspace) => (overlays.workspace.value = workspace));
bridge.on('notice', (notice) => notices.show(notice));
bridge.on('dialogBlocked', ({ slug }) => offerDialogs(services, slug));
bridge.on('shortcut', (name) => {
  runShortcut(services, name);
  // From the menu bar, no release of Control will follow.
  finishSwitching(services);
});
bridge.on('pageTool', (name) => applyPageTool(services, name));
bridge.on('closing', () => {
  services.installs.dismiss();
  void frames.stopAll().then(() => bridge.readyToClose());
});
listenForShortcuts(window, {
  onShortcut: (name) => runShortcut(services, name),
  onControlReleased: () => finishSwitching(services),
});
// A command that fails says why in a sentence, so none needs a handler of its own.
addEventListener('unhandledrejection', ({ reason }) =>
  notices.show({ text: messageOf(reason), tone: 'error', staysUntilDismissed: true }),
);
effect(() => {
  const { dataset, style } = document.documentElement;
  dataset.reduceMotion = String(model.preferences.reduceMotion.value);
  style.setProperty('--wallpaper-color', model.applied('scene')?.manifest.fallbackColor ?? null);
});

answerFrames(services);
releaseChangedApps(services);
lendPointerLock(services);
grantSoftwareWebGl(services, PAGE_ROLE !== 'bundle');
if (PAGE_ROLE !== 'bundle') offerInternetToWallpapers(services);
relayWares(services);
feedContainers(services);
announceChanges(services);
followSettings(services);
abortRemovedImages();
if (PAGE_ROLE === 'window') {
  windows.forgetLostWindows();
  followPointer(frames);
  feedScene(services);
  letMusesSpeak(services);
  // A launcher may open an app that is open here, and it must not run twice.
  model.poppedOut.subscribe((slugs) =>
    slugs.forEach((slug) => void windows.close(appWindowId(slug))),
  );
} else {
  // Whatever it opens, opens in the Oddshell window.
  windows.activity.on(() => void bridge.showWindow());
}

render(
  <ServicesContext.Provider value={services}>
    {poppedOutSlug !== null ? (
      <PoppedOut slug={poppedOutSlug} />
    ) : PAGE_ROLE === 'shop' ? (
      <ShopWindow />
    ) : (
      <Desktop />
    )}
  </ServicesContext.Provider>,
  document.body,
);
bridge.deliverEvents();
