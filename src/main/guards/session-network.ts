// Puts the network gate between a session and the network.
import type { Session, WebContents } from 'electron';
import { ClosedSession } from '../network/chromium/closed-session';
import type { InternetSession } from '../network/chromium/internet-session';
import { ownerHostOf } from '../shell/frames';
import type { NetworkGate } from './network-gate';

/** An app's own session has one `host`. In the shell's, a request's frame says whose it is. */
export async function guardNetwork(
  session: Session,
  gate: NetworkGate,
  internet: InternetSession,
  host?: string,
): Promise<void> {
  const closed = new ClosedSession(session, internet);
  const admits = gate.hold(closed, host);
  session.webRequest.onBeforeRequest((request, decide) => {
    void admits(request.url, () => ownerHostOf(request.frame)).then((isAdmitted) =>
      decide({ cancel: !isAdmitted }),
    );
  });
  await closed.apply();
}

/** No proxy can carry UDP, so WebRTC would pass the closed session by. */
export function banUdp(page: WebContents): void {
  page.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}
