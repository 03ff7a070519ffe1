// With no window open, a system notification is the only way to say that a wallpaper needs the user.
import type { Unsubscribe } from '../../../shared/emitter';
import { describeBlocked, needOf, type DisplayStatus, type Need } from '../../../shared/wallpaper';
import type { Library } from '../../library/library';
import type { PreferenceStore } from '../../preferences/preference-store';
import type { ShellWindows } from '../../shell/shell-windows';
import type { Wallpapers } from '../../wallpaper/wallpapers';
import { isFirstTime, type Notify } from './notifier';

/** A wallpaper that is blocked may fail a moment later, and that is one piece of news. */
const SETTLE_MS = 1000;

const WORDS: Record<Need, (shown: DisplayStatus) => [title: string, body: string]> = {
  internet: ({ blockedHost }) => [
    'asks for the internet',
    `${describeBlocked(blockedHost ?? 'a site')} Click to decide.`,
  ],
  webgl: () => [
    'needs WebGL',
    'Without it, some of this wallpaper cannot be drawn. Click to decide.',
  ],
  missing: ({ missing }) => [
    `lacks a ${missing?.kind ?? 'part'}`,
    'Some of this wallpaper may not work without it. Click to see more.',
  ],
  repair: () => ['has stopped', 'This wallpaper cannot go on. Click to see why.'],
};

interface NeedParts {
  library: Pick<Library, 'find'>;
  preferences: PreferenceStore;
  wallpapers: Pick<Wallpapers, 'changed' | 'status'>;
  windows: Pick<ShellWindows, 'hasMainWindow' | 'showShop'>;
}

/** One that has stopped is announced once a run. One that runs without something, once for good. */
export function announceNeeds(parts: NeedParts, notify: Notify): void {
  const { library, preferences, wallpapers, windows } = parts;
  const toldInThisRun = new Set<string>();
  /** By slug. */
  const showing = new Map<string, Unsubscribe>();
  let settling: NodeJS.Timeout | undefined;

  function withdraw(slug: string): void {
    showing.get(slug)?.();
    showing.delete(slug);
  }

  function announce(shown: DisplayStatus): void {
    const need = needOf(shown);
    const bundle = need && shown.slug ? library.find(shown.slug) : undefined;
    if (!need || !bundle) return;
    const topic = `${bundle.revision} ${need}`;
    if (toldInThisRun.has(topic)) return;
    toldInThisRun.add(topic);
    // An open window says it itself.
    if (windows.hasMainWindow) return;
    const hasStopped = shown.state === 'failed' || need === 'repair';
    if (!hasStopped && !isFirstTime(preferences, topic)) return;

    const { slug, name } = bundle.manifest;
    const [title, body] = WORDS[need](shown);
    const onClick = (): void => windows.showShop({ details: slug });
    withdraw(slug);
    showing.set(slug, notify({ title: `${name} ${title}`, body, onClick }));
  }

  function catchUp(): void {
    settling = undefined;
    const { displays } = wallpapers.status();
    const unwell = displays.filter((shown) => needOf(shown) ?? shown.state === 'starting');
    for (const slug of showing.keys()) {
      if (!unwell.some((shown) => shown.slug === slug)) withdraw(slug);
    }
    displays.forEach(announce);
  }

  wallpapers.changed.on(() => (settling ??= setTimeout(catchUp, SETTLE_MS)));
}
