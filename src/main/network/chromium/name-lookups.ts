import { app } from 'electron';
import { LOOPBACK_ADDRESS } from '../loopback';
import { NOWHERE } from './closed-session';

/** WebRTC asks for each name with a final dot and no port. A request's lookup has a port. */
const WEBRTC_LOOKUPS = '*.:0';

/**
 * A lookup passes the closed session's proxy by, and its name can carry data to a name server. So no
 * page may start one without a request. Must run before the app is ready. Names that match
 * `pattern` are never looked up at all.
 */
export function blockNames(pattern = NOWHERE): void {
  const rules = [
    // Containers are published on this address alone, and another program may have the port on ::1.
    `MAP *.localhost ${LOOPBACK_ADDRESS}`,
    `MAP ${WEBRTC_LOOKUPS} ^NOTFOUND`,
    `MAP ${pattern} ^NOTFOUND`,
  ];
  app.commandLine.appendSwitch('host-resolver-rules', rules.join(', '));
  // Chromium follows <link rel=dns-prefetch> in spite of "X-DNS-Prefetch-Control: off".
  app.commandLine.appendSwitch('blink-settings', 'dnsPrefetchingEnabled=false');
}
