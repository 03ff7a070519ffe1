import type { PageToolName } from '../../shared/page-tools';
import { poppedOutSlug } from './page-role';
import type { Services } from './services';
import { appSlugOf } from './windows/window-kinds';

/** The main process has the tools, and only this page knows which app is in front, and where. */
export function applyPageTool({ windows, frames, bridge }: Services, name: PageToolName): void {
  const frame = frames.of(poppedOutSlug ?? appSlugOf(windows.focusedId.value ?? '') ?? '');
  if (!frame?.element || document.querySelector(':modal')) return;
  const { x, y, width, height } = frame.element.getBoundingClientRect();
  void bridge.applyPageTool(name, frame.host, { x, y, width, height });
}
