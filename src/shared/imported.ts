// A scene that was not made for ODD: a picture, a video, or a web page for another wallpaper program.
import type { Point } from './geometry';
import type { Manifest } from './manifest';
import type { Schedule } from './slides';

/** What a page may ask its host to send it. */
export type Feed = 'audio' | 'pause' | PrivateFeed;

/** The feeds that a wallpaper gets only once the user allows it, and what each shows it. */
export const PRIVATE_FEEDS = {
  figures: 'CPU and memory figures',
  track: 'the current track',
  clicks: 'your clicks on the desktop',
};
export type PrivateFeed = keyof typeof PRIVATE_FEEDS;
export const PRIVATE_FEED_NAMES = Object.keys(PRIVATE_FEEDS) as PrivateFeed[];

/** What a picture or a video is. */
export interface MediaFacts {
  /** As people call it: "JPEG", or "MP4 (H.264)". */
  format: string;
  /** In pixels, the way up that it is shown. */
  width: number;
  height: number;
  /** Only a video has one. */
  durationS?: number;
}

/** A web page has none of the facts, and nor has what an earlier Oddshell imported. */
export interface Imported extends Partial<MediaFacts> {
  /** A shader counts as a web wallpaper, and its `entry` is its source. */
  from: 'file' | 'folder' | 'shader' | 'lively' | 'wallpaper-engine' | 'gnome' | 'kde';
  /** What the scene's `entry` is. A picture may be animated, and a slideshow has no entry. */
  kind: 'picture' | 'video' | 'web' | 'slideshow' | 'timed';
  /** When a timed wallpaper shows each of its pictures. */
  schedule?: Schedule;
  /** A picture to draw its preview from, where that spares running it. */
  poster: string | null;
  feeds: Feed[];
  /** A video of it is ffmpeg's copy of the original. */
  isConverted?: true;
}

/** Its own files lie in this folder, so that none can pass for one of ours. */
export const PACKAGE_FOLDER = 'package';
/** Its manifest as installed and its origin, from which a lost index is rebuilt. */
export const IMPORT_RECORD = 'imported.json';
/** Its preview and its still. The desktop draws this when it is first asked for. */
export const DRAWN_PICTURE = 'drawn.jpg';
/** In characters, of a name that the user gives it. */
export const LONGEST_CHOSEN_NAME = 100;

export function importedOf(manifest: Manifest): Imported | undefined {
  return manifest.type === 'scene' ? manifest.imported : undefined;
}

/** How much longer than a scene it may take to start. A large JPEG XL is slow to decode. */
export function extraStartMs(manifest: Manifest): number {
  const kind = importedOf(manifest)?.kind;
  return kind === 'picture' || kind === 'slideshow' || kind === 'timed' ? 60_000 : 0;
}

export function privateFeedsOf(manifest: Manifest): PrivateFeed[] {
  const { kind, feeds = [] } = importedOf(manifest) ?? {};
  // Any page can be allowed clicks, since a library may listen for it.
  return PRIVATE_FEED_NAMES.filter((name) =>
    name === 'clicks' ? kind === 'web' : feeds.includes(name),
  );
}

/** The main button has gone down or come up. */
export interface Press extends Point {
  isDown: boolean;
}

export interface Figures {
  cpuName: string;
  cpuPercent: number;
  freeMemoryMb: number;
  totalMemoryMb: number;
}

export interface Track {
  title: string;
  artist: string;
  album: string;
  albumArtist: string;
  genres: string[];
  number: number;
  isPlaying: boolean;
  positionS: number;
  durationS: number;
  /** A PNG in base64, and its mean colour as red, green and blue. */
  cover: { png: string; color: number[] } | null;
}

/** Each is missing unless the wallpaper asks for it and the user allows it. */
export interface PrivateFeeds {
  figures?: Figures;
  track?: Track | null;
}
