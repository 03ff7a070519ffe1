// The parent that an app expects: the same origin as itself, and no privilege at all.
import { isFileApp, nonceOf, type Bundle, type FileApp } from '../../shared/bundle';
import { APP_FEATURES, FRAME_SANDBOX } from '../../shared/sandbox';
import { WARE_PAGE_PATH } from '../../shared/site-paths';
import { ADOPT_EVENT, APP_PATH, encodePath } from '../../shared/urls';
import { createAppFrame, openPage } from '../frame/app-frame';
import { HostPage } from '../frame/host-page';
import { withholdReservedKeys } from '../frame/keyboard';
import type { View } from '../frame/scheme-gaps';
import { onShellMessage } from '../frame/shell-link';
import { hearApp } from './app-messages';
import { keepServiceWorkersInside, provideCookies, showUnaskedPermissions } from './browser-state';
import { keepDragsAlive } from './drags';
import { catchEditLinks } from './edit-links';
import { askAboutPickedFiles } from './file-pickers';
import { askBeforeLeaving } from './leaving-pages';
import { followHistoryButtons } from './history-buttons';
import { prepareNative, type FurnishWindow } from './native';
import { provideOddApp } from './odd-app';
import { followFilledFrames, followOwnWindows } from './own-windows';
import { provideIdleServiceWorker } from './idle-service-worker';
import { markPdfBlobs } from './pdf-blobs';
import { providePointerLock } from './pointer-lock';
import { providePrinting } from './printing';

const frame = createAppFrame();
let furnishWindow: FurnishWindow | undefined;
const tester = (): Promise<typeof import('./examine')> => import('./examine');
const page: HostPage = new HostPage({
  isGuest: true,
  debug: {
    visit: async () => (await tester()).visit(frame, addressOf(page.bundle as FileApp)),
    examine: async () => (await tester()).examine(frame),
  },
});

function addressOf(app: FileApp): string {
  const { slug, entry, ware } = app.manifest;
  const query = `?_wpnonce=${nonceOf(app)}`;
  if (!ware) return `${APP_PATH}/${slug}/${query}`;
  return `${WARE_PAGE_PATH}/${slug}/${encodePath(entry)}${query}&_adminColor=fresh`;
}

async function launch(bundle: Bundle): Promise<void> {
  if (!isFileApp(bundle)) return;
  page.bundle = bundle;
  if (bundle.manifest.isNative) {
    furnishWindow = await prepareNative(bundle);
    if (!furnishWindow) return;
  }
  hearApp(frame, bundle, page);
  frame.title = bundle.manifest.name;
  frame.sandbox.value = FRAME_SANDBOX;
  frame.allow = APP_FEATURES;
  frame.referrerPolicy = 'no-referrer';
  openPage(frame, addressOf(bundle));
}

/** Any page of the app's: its entry, one in a frame of that, or one in a window that it has opened. */
function adopt(view: View): void {
  if (!isFileApp(page.bundle)) return;
  page.adopt(view);
  provideOddApp(view, page.bundle);
  provideCookies(view);
  providePointerLock(view);
  keepDragsAlive(view);
  withholdReservedKeys(view);
  provideIdleServiceWorker(view);
  showUnaskedPermissions(view);
  askAboutPickedFiles(view);
  markPdfBlobs(view);
  provideTools(view);
  keepServiceWorkersInside(view, new URL('.', new URL(addressOf(page.bundle), location.href)).href);
  followOwnWindows(view, adopt);
  catchEditLinks(view, page.bundle);
  askBeforeLeaving(view, frame);
  if (view === frame.contentWindow)
    furnishWindow?.(view).catch((error: unknown) => page.fail(error));
}

function provideTools(view: Window): void {
  providePrinting(view);
  followHistoryButtons(view);
  followFilledFrames(view, provideTools);
}

// Whoever prints this page means the app.
window.print = () => frame.contentWindow?.print();
addEventListener(ADOPT_EVENT, (event) => adopt((event as CustomEvent<View>).detail));
askBeforeLeaving(window, frame);
onShellMessage('launch', launch);
page.ready();
