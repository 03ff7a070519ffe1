import { linesOf } from '../../shared/extensions';
import { onChange } from './on-change';
import { pointer } from './pointer';
import type { Services } from './services';
import { appSlugOf } from './windows/window-kinds';

const IDLE_MS = 120_000;

/** The first muse with something to say about this moment says it. */
export function speak({ model, notices }: Services, moment: string[]): void {
  if (!model.preferences.musesSpeak.peek()) return;
  const muse = model.extensions
    .peek()
    .muses.find((candidate) => linesOf(candidate, moment).length > 0);
  if (!muse) return;
  const lines = linesOf(muse, moment);
  notices.show({
    from: model.find(muse.source.replace('app:', ''))?.manifest.name,
    text: lines[Math.floor(Math.random() * lines.length)] ?? '',
    action: { label: 'Silence', run: () => model.save({ musesSpeak: false }) },
  });
}

export function letMusesSpeak(services: Services): void {
  const { model, windows, frames } = services;
  onChange(model.preferences.scene, (_, slug) => speak(services, ['sceneOpen', slug ?? '']));
  onChange(model.preferences.iconSet, () => speak(services, ['iconChange']));
  onChange(model.bundles, (before, after) => {
    const apps = (bundles: typeof after): number =>
      bundles.filter((b) => b.manifest.type === 'app').length;
    if (apps(after) > apps(before)) speak(services, ['appInstalled']);
  });
  windows.activity.on(({ kind, id }) => {
    const slug = appSlugOf(id);
    if (slug === undefined || (kind !== 'opened' && kind !== 'closed')) return;
    speak(services, [kind === 'opened' ? 'appOpen' : 'appClose', slug]);
  });

  let isIdle = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  pointer.subscribe(() => {
    if (isIdle) speak(services, ['welcomeBack']);
    isIdle = false;
    clearTimeout(timer);
    timer = setTimeout(() => {
      isIdle = true;
      frames.announce('odd.ritual.dream', {});
      speak(services, ['idle']);
    }, IDLE_MS);
  });
}
