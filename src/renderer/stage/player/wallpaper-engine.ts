import { sentValue, type PageSettings } from '../../../shared/bundle-settings';
import type { Track } from '../../../shared/imported';
import type { View } from '../../frame/scheme-gaps';
import { callIn, type Change, type Dialect } from './dialect';

const LISTENER = 'wallpaperPropertyListener';
const PLAYBACK = { STOPPED: 0, PLAYING: 1, PAUSED: 2 };
/** Pages write both `playback.PLAYING` and `PLAYBACK_PLAYING`. */
const MEDIA_INTEGRATION = {
  playback: PLAYBACK,
  ...Object.fromEntries(
    Object.entries(PLAYBACK).map(([name, state]) => [`PLAYBACK_${name}`, state]),
  ),
};
const MEDIA_TOPICS = ['Status', 'Properties', 'Thumbnail', 'Playback', 'Timeline'] as const;

/** A page registers with Wallpaper Engine. `greet` is for one that does so only after it has loaded. */
export function wallpaperEngine(view: View, greet: () => void): Dialect {
  const callbacks: Record<string, unknown> = {};
  const lastMedia = new Map<string, string>();
  let listener: unknown;
  let folders: PageSettings['folders'] = {};
  const tell = (name: string, ...args: unknown[]): void => callIn(view, listener, name, ...args);

  Object.defineProperty(view, LISTENER, {
    configurable: true,
    get: () => listener,
    set(given: unknown) {
      // Only the first: a page may assign it again each time that it is called.
      if (!listener) queueMicrotask(greet);
      listener = given;
    },
  });
  for (const name of ['Audio', ...MEDIA_TOPICS.map((topic) => `Media${topic}`)]) {
    Reflect.set(view, `wallpaperRegister${name}Listener`, (callback: unknown) => {
      callbacks[name] = callback;
      lastMedia.delete(name);
    });
  }
  Object.assign(view, {
    wallpaperMediaIntegration: MEDIA_INTEGRATION,
    wallpaperRequestRandomFileForProperty(key: string, callback: unknown) {
      const files = folders[key] ?? [];
      const file = files[Math.floor(Math.random() * files.length)] ?? '';
      view.setTimeout(() => callIn(view, { callback }, 'callback', key, file));
    },
  });

  return {
    settings(changes, all) {
      const before = folders;
      folders = all.folders;
      const properties = changes.map((change) => [change.field.key, propertyOf(change)] as const);
      tell('applyUserProperties', Object.fromEntries(properties));
      for (const { field } of changes.filter((change) => change.field.type === 'folder')) {
        const [was = [], is = []] = [before[field.key], folders[field.key]];
        const gone = was.filter((file) => !is.includes(file));
        if (gone.length > 0) tell('userDirectoryFilesRemoved', field.key, gone);
        if (is.length > 0) tell('userDirectoryFilesAddedOrChanged', field.key, is);
      }
    },
    frameCap: (fps) => tell('applyGeneralProperties', { fps }),
    paused: (isPaused) => tell('setPaused', isPaused),
    audio: ({ bands }) => callIn(view, callbacks, 'Audio', bands),
    track(track) {
      const events = mediaEvents(track);
      for (const topic of MEDIA_TOPICS) {
        const [name, json] = [`Media${topic}`, JSON.stringify(events[topic])];
        if (lastMedia.get(name) !== json) callIn(view, callbacks, name, events[topic]);
        lastMedia.set(name, json);
      }
    },
  };
}

function propertyOf({ field, value }: Change): object {
  if (field.type === 'color') {
    const parts = String(value).match(/[\da-f]{2}/g) ?? [];
    return { value: parts.map((hex) => parseInt(hex, 16) / 255).join(' ') };
  }
  const text = field.options.find((option) => option.value === value)?.label;
  return { value: sentValue(field, value), ...(text === undefined ? {} : { text }) };
}

function mediaEvents(track: Track | null): Record<(typeof MEDIA_TOPICS)[number], object> {
  const color = track?.cover?.color ?? [0, 0, 0];
  const shade = (share: number): string =>
    `#${color
      .map((part) =>
        Math.round(part * share)
          .toString(16)
          .padStart(2, '0'),
      )
      .join('')}`;
  const contrast = color.reduce((sum, part) => sum + part) > (3 * 255) / 2 ? '#000000' : '#ffffff';
  const playing = track?.isPlaying ? PLAYBACK.PLAYING : PLAYBACK.PAUSED;
  return {
    Status: { enabled: true },
    Properties: {
      title: track?.title ?? '',
      artist: track?.artist ?? '',
      subTitle: '',
      albumTitle: track?.album ?? '',
      albumArtist: track?.albumArtist ?? '',
      genres: track?.genres.join(',') ?? '',
      contentType: 'music',
    },
    Thumbnail: {
      thumbnail: `data:image/png;base64,${track?.cover?.png ?? ''}`,
      ...{ primaryColor: shade(1), secondaryColor: shade(0.7), tertiaryColor: shade(0.4) },
      ...{ textColor: contrast, highContrastColor: contrast },
    },
    Playback: { state: track ? playing : PLAYBACK.STOPPED },
    Timeline: { position: track?.positionS ?? 0, duration: track?.durationS ?? 0 },
  };
}
