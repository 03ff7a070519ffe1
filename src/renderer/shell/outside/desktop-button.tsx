import { Monitor, MonitorOff, type LucideIcon } from 'lucide-preact';
import type { Bundle } from '../../../shared/bundle';
import type { Services } from '../services';

/** Moves a widget to the user's real desktop, or back from it. */
export function desktopAction(
  services: Services,
  { manifest }: Bundle,
): { label: string; icon: LucideIcon; run: () => void } {
  const { slug, name } = manifest;
  const { widgets, bridge, model, notices } = services;
  if (widgets.isOutside(slug))
    return {
      label: 'Move to the Oddshell window',
      icon: MonitorOff,
      run: () => void bridge.moveWidget(slug, 'rail'),
    };

  async function put(): Promise<void> {
    model.noteUse(slug);
    await bridge.moveWidget(slug, 'desktop');
    const { widgetWarning } = await bridge.desktopSupport();
    const atLogin = { label: 'Start at login', run: () => model.save({ startAtLogin: true }) };
    notices.show({
      text: `${name} is on your desktop${widgetWarning ? `. ${widgetWarning}` : ', behind this window.'}`,
      tone: 'success',
      action: model.preferences.startAtLogin.value ? undefined : atLogin,
    });
  }
  return { label: 'Put on my desktop', icon: Monitor, run: () => void put() };
}
