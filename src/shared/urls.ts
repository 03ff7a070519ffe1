import { isFileApp, type Bundle } from './bundle';
import { kindOf, type BundleKind } from './container';

export const SHELL_SCHEME = 'odd';
export const BUNDLE_SCHEME = 'odd-bundle';
export const SHELL_HOST = 'shell';
export const SHELL_ORIGIN = `${SHELL_SCHEME}://${SHELL_HOST}`;
export const SHELL_URL = `${SHELL_ORIGIN}/shell/index.html`;
/** With this in its address, the shell shows one app or widget, and no desktop. */
export const POPPED_OUT_PARAMETER = 'app';
/** The Shop alone, in a window of its own. */
export const SHOP_URL = `${SHELL_URL}?shop`;
export const STAGE_HOST = 'stage.scenes';
const BUNDLE_ORIGIN = new RegExp(
  String.raw`^${BUNDLE_SCHEME}://(.+)$|^http://([\w-]+\.app)\.localhost$`,
);

// Paths on a bundle's origin.
export const HOST_PATH = '/odd-host';
export const LEAVE_PATH = `${HOST_PATH}/leave`;
export const DIALOG_PATH = `${HOST_PATH}/dialog`;
export const WIDGET_STORAGE_PATH = `${HOST_PATH}/storage`;
export const COOKIES_PATH = `${HOST_PATH}/cookies`;
export const PERMISSIONS_PATH = `${HOST_PATH}/permissions`;
export const FILE_ACCESS_PATH = `${HOST_PATH}/file-access`;
export const PRINT_PATH = `${HOST_PATH}/print`;
export const SETTINGS_PATH = `${HOST_PATH}/settings`;
export const FEEDS_PATH = `${HOST_PATH}/feeds`;
export const SLIDES_PATH = `${HOST_PATH}/slides`;
/** After a picture's address, it names the copy that the player has decoded. */
export const DECODED_QUERY = '?decoded';
export const PICKED_PATH = '/odd-picked';
export const FILES_PATH = '/odd-files';
export const APP_PATH = '/odd-app';
export const APP_RUNTIME_PATH = '/odd-app-runtime';

/** An app's page sends this to our host page as it starts to load. */
export const ADOPT_EVENT = 'oddshell:adopt';

/** The page of ours that runs each type. Sets have none: they hold no code. */
export const HOST_PAGES: Partial<Record<BundleKind, string>> = {
  container: 'container-host',
  scene: 'stage',
  widget: 'widget-host',
  app: 'app-host',
};

export function originOfHost(host: string): string {
  return `${BUNDLE_SCHEME}://${host}`;
}

/** An app's web address. No socket is behind it: the same handler answers. */
export function webOriginOf(host: string): string {
  return `http://${host}.localhost`;
}

/** The host of the bundle that an address on our scheme, or an app's web address, belongs to. */
export function bundleHostOf(url: string): string | undefined {
  const [, onScheme, onWeb] = BUNDLE_ORIGIN.exec(originOfUrl(url) ?? '') ?? [];
  return onScheme ?? onWeb;
}

/** Where a bundle's code runs. */
export function pageOriginOf(bundle: Bundle): string {
  return (isFileApp(bundle) && bundle.webAddress ? webOriginOf : originOfHost)(runningHost(bundle));
}

/** ODD's scenes share one stage, except those allowed online: a page has one CSP for all its code. */
export function runningHost(bundle: Bundle): string {
  const { manifest, internet, host } = bundle;
  return manifest.type === 'scene' && !manifest.imported && !internet ? STAGE_HOST : host;
}

export function hostPageUrl(bundle: Bundle): string {
  const page = HOST_PAGES[kindOf(bundle.manifest)] ?? '';
  return `${pageOriginOf(bundle)}${HOST_PATH}/${page}/index.html`;
}

/** Always absolute: Pixi drops the host from a root-relative path under a custom scheme. */
export function fileUrl(bundle: Bundle, file: string): string {
  const origin = originOfHost(runningHost(bundle));
  return `${origin}${FILES_PATH}/${bundle.revision}/${encodePath(file)}`;
}

export function encodePath(file: string): string {
  return file.split('/').map(encodeURIComponent).join('/');
}

/** A page may well link to "100%.png" without escaping it. */
export function decodeOrKeep(encoded: string): string {
  return encoded.replace(/(%[0-9a-f]{2})+/gi, (run) => {
    const bytes = Uint8Array.from(run.split('%').slice(1), (hex) => parseInt(hex, 16));
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  });
}

/** Node's `URL.origin` is "null" for our schemes, so this is how origins are compared. */
export function originOfUrl(url: string): string | undefined {
  if (!URL.canParse(url)) return undefined;
  const { protocol, host, pathname } = new URL(url);
  return protocol === 'blob:' ? originOfUrl(pathname) : `${protocol}//${host}`;
}

export function isWebAddress(name: string): boolean {
  return /^https?:\/\//i.test(name);
}

export function isOutsideLink(url: string): boolean {
  return /^(https?|mailto):/i.test(url);
}
