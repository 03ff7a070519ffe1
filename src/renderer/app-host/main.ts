// The parent that an app expects: the same origin as itself, and no privilege at all.
import { nonceOf, type Bundle } from '../../shared/bundle';
import { APP_FEATURES, FRAME_SANDBOX } from '../../shared/sandbox';
import { ADOPT_EVENT, APP_PATH } from '../../shared/urls';
import { HostPage } from '../frame/host-page';
import { onShellMessage, reportMilestone, showToast } from '../frame/shell-link';

interface AppMessage {
  type: unknown;
  message: unknown;
  level: unknown;
  duration: unknown;
}

const DEFAULT_TOAST_MS = 4000;

const page = new HostPage();
const frame = document.createElement('iframe');

function launch(bundle: Bundle): void {
  page.bundle = bundle;
  frame.title = bundle.manifest.name;
  frame.sandbox.value = FRAME_SANDBOX;
  frame.allow = APP_FEATURES;
  frame.referrerPolicy = 'no-referrer';
  frame.src = `${APP_PATH}/${bundle.manifest.slug}/?_wpnonce=${nonceOf(bundle)}`;
  frame.onload = () => {
    if (document.hasFocus()) frame.focus();
    reportMilestone('running');
  };
  document.body.append(frame);
}

function hearApp({ source, data }: MessageEvent<unknown>): void {
  if (source !== frame.contentWindow) return;
  const { type, message, level, duration } = Object(data) as Partial<AppMessage>;
  if (type === 'odd.apps:toast') showToast(message, level, duration ?? DEFAULT_TOAST_MS);
  if (type === 'odd.apps:error') page.reportError(message);
}

addEventListener('message', hearApp);
addEventListener(ADOPT_EVENT, (event) => {
  const view = (event as CustomEvent<Window>).detail;
  if (view === frame.contentWindow) page.adopt(view);
});
// Keys belong to the app from the moment that its window has the focus.
addEventListener('focus', () => frame.focus());
onShellMessage('launch', launch);
onShellMessage('stop', () => {
  // Leaving the page, unlike losing the frame, lets the app's last requests go out.
  frame.onload = () => reportMilestone('stopped');
  frame.src = 'about:blank';
});
page.ready();
