import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { appWindowId } from '../../shared/bundle';
import { appToShow } from './frames/app-changes';
import { BundleFrame } from './frames/bundle-frame';
import { NoticeStack } from './notices/notice-stack';
import { QuestionSheet } from './notices/question-sheet';
import { useServices, type Services } from './services';
import { WidgetWindow } from './outside/widget-window';
import { useKeyboardOwner } from './windows/keyboard-owner';

export async function popOut({ windows, bridge }: Services, slug: string): Promise<void> {
  await windows.close(appWindowId(slug), 'popOut');
  if (!windows.isOpen(appWindowId(slug))) await bridge.popOut(slug);
}

export function PoppedOut({ slug }: { slug: string }): JSX.Element {
  const services = useServices();
  const { model, bridge } = services;
  const [app, widget] = [appToShow(services, slug), model.usable(slug, 'widget')];
  const close = (): void => void bridge.closeWindow();
  useKeyboardOwner();
  useEffect(() => {
    if (!app && !widget) close();
  }, [app, widget]);
  if (widget) return <WidgetWindow widget={widget} />;
  return (
    <main class="popped-out" aria-label={app?.manifest.name}>
      {app && <BundleFrame bundle={app} onClose={close} />}
      <NoticeStack />
      <QuestionSheet />
    </main>
  );
}
