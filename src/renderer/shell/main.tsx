// The one place that wires the shell together.
import { effect } from '@preact/signals';
import { render } from 'preact';
import { messageOf } from '../../shared/errors';
import { BRIDGE_NAME, type Bridge } from '../../shared/ipc';
import { feedScene } from './backdrop/scene-feed';
import { Desktop } from './desktop';
import { announceChanges } from './frames/announcements';
import { answerFrames } from './frames/frame-requests';
import { Frames } from './frames/frames';
import { InstallQueue } from './install/install-queue';
import { Model } from './model';
import { offerDialogs } from './notices/access-offers';
import { Notices } from './notices/notices';
import { followPointer } from './pointer';
import { WidgetLayout } from './rail/widget-layout';
import { ServicesContext, type Services } from './services';
import { ShopState } from './shop/shop-state';
import { SiteState } from './site/site-state';
import { startUsing } from './uses';
import { relayWares } from './wares/ware-relay';
import { WindowManager } from './windows/window-manager';

const bridge = Reflect.get(window, BRIDGE_NAME) as Bridge;
const model = new Model(bridge, await bridge.start());
const frames = new Frames(bridge);
const notices = new Notices();
const windows = new WindowManager(model, frames);
const shop = new ShopState(model, windows);
const services: Services = {
  bridge,
  model,
  frames,
  notices,
  windows,
  shop,
  site: new SiteState(bridge, windows),
  widgets: new WidgetLayout(model, frames),
  installs: new InstallQueue(bridge, model),
};

bridge.on('run', ({ slug }) => startUsing(services, model.find(slug)));
bridge.on('showInShop', ({ slug }) => shop.reveal(slug));
bridge.on('notice', (notice) => notices.show(notice));
bridge.on('dialogBlocked', ({ slug }) => offerDialogs(services, slug));
bridge.on('closing', () => void frames.stopAll().then(() => bridge.readyToClose()));
// A command that fails says why in a sentence, so none needs a handler of its own.
addEventListener('unhandledrejection', ({ reason }) =>
  notices.show({ text: messageOf(reason), tone: 'error', staysUntilDismissed: true }),
);
effect(() => {
  document.documentElement.dataset.reduceMotion = String(model.preferences.reduceMotion.value);
});

answerFrames(services);
relayWares(services);
announceChanges(services);
followPointer(frames);
feedScene(services);

render(
  <ServicesContext.Provider value={services}>
    <Desktop />
  </ServicesContext.Provider>,
  document.body,
);
bridge.deliverEvents();
