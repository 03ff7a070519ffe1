import type { Spectrum } from '../../../shared/audio';
import type { PageSettings } from '../../../shared/bundle-settings';
import type { StageSettings } from '../../../shared/frame-messages';
import type { Point } from '../../../shared/geometry';
import type { Press } from '../../../shared/imported';

export interface Pace extends Pick<
  StageSettings,
  'paused' | 'maxFps' | 'renderScale' | 'sceneSound' | 'videoSpeed'
> {
  /** Paused, or asked to hold still. */
  isResting: boolean;
}

/** Shows one kind of imported wallpaper. Its element is the page's until the page goes. */
export interface Player {
  readonly element: HTMLElement;
  /** Resolves once there is something to see. */
  start(): Promise<void>;
  keep(pace: Pace): void;
  apply(settings: PageSettings, pressed: string[]): void;
  pointAt?(point: Point): void;
  press?(press: Press): void;
  hear?(spectrum: Spectrum | null): void;
}

/** A picture's or a video's, which may be one slide of many in its page. */
export interface MediaPlayer extends Player {
  /** Takes it off the page, and frees its pixels and its decoder at once. */
  close(): void;
  loop?(isLooping: boolean): void;
}
