// The frame inside a host page that holds an app's own page.
import { onShellMessage, reportMilestone } from './shell-link';

export function createAppFrame(): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  // Keys belong to the app from the moment that its window has the focus.
  addEventListener('focus', () => frame.focus());
  onShellMessage('stop', (): void => {
    if (!frame.isConnected) return reportMilestone('stopped');
    // Leaving the page, unlike losing the frame, lets the app's last requests go out.
    frame.onload = () => reportMilestone('stopped');
    frame.src = 'about:blank';
  });
  return frame;
}

export function openPage(frame: HTMLIFrameElement, address: string): void {
  frame.src = address;
  frame.onload = () => {
    if (document.hasFocus()) frame.focus();
    reportMilestone('running');
  };
  document.body.prepend(frame);
}
