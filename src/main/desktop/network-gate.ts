import { app, type Session } from 'electron';
import { BUNDLE_SCHEME, originOfUrl, SHELL_SCHEME } from '../../shared/urls';
import { isHostAllowed } from '../../shared/ware';
import type { LiveLibrary } from '../bundles/live-library';
import { ownerHostOf } from './frames';
import type { Services } from './services';

const LOCAL_SCHEMES = new Set([SHELL_SCHEME, BUNDLE_SCHEME, 'data', 'blob', 'devtools']);
const NOWHERE = 'closed.invalid';

/** Must run before the app is ready. Even the name of the proxy that is not there stays at home. */
export function blockNames(pattern = NOWHERE): void {
  app.commandLine.appendSwitch('host-resolver-rules', `MAP ${pattern} ~NOTFOUND`);
}

export function mayGoOnline(library: LiveLibrary, host: string | undefined, url: string): boolean {
  const bundle = library.atHost(host ?? '');
  if (!bundle?.internet || !/^(https|wss):/.test(url)) return false;
  return isHostAllowed(bundle.manifest, new URL(url).host);
}

function mayReach(
  { library, devServers }: Services,
  host: string | undefined,
  url: string,
): boolean {
  // A worker's requests name no frame. Only that app's CSP lists the server.
  const servers = [...devServers].filter(([owner]) => owner === (host ?? owner));
  if (servers.some(([, { socketOrigin }]) => originOfUrl(url) === socketOrigin)) return true;
  return mayGoOnline(library, host, url);
}

/**
 * Neither the CSP nor `webRequest` has a say over WebRTC or a preconnect. So all traffic is sent to
 * a proxy that does not exist, except to the servers that an online bundle has asked for.
 */
export async function closeNetwork(session: Session, services: Services): Promise<void> {
  const opened = new Map<string, Promise<void>>();
  const apply = (servers: string[]): Promise<void> =>
    session.setProxy({
      proxyRules: NOWHERE,
      proxyBypassRules: ['<-loopback>', ...servers].join(';'),
    });

  function open(url: string): Promise<void> {
    const { protocol, hostname, port } = new URL(url);
    const server = `${hostname}:${port || (protocol.endsWith('s:') ? 443 : 80)}`;
    // A name such as "*" would be read as a pattern.
    if (!/^[\w.:[\]-]+$/.test(server) || server.startsWith('.')) return Promise.resolve();
    const opening = opened.get(server) ?? apply([...opened.keys(), server]);
    opened.set(server, opening);
    return opening;
  }

  session.webRequest.onBeforeRequest(({ url, frame }, decide) => {
    if (LOCAL_SCHEMES.has(url.slice(0, url.indexOf(':')))) decide({});
    else if (!mayReach(services, ownerHostOf(frame), url)) decide({ cancel: true });
    else void open(url).finally(() => decide({}));
  });
  app.on('web-contents-created', (_, contents) =>
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp'),
  );
  await apply([]);
}
