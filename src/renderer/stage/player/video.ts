import type { PageSettings } from '../../../shared/bundle-settings';
import { CodedError } from '../../../shared/errors';
import { mediaSettingsIn, SHORTEST_RESUMED_S } from '../../../shared/media-settings';
import { reportFailure } from '../../frame/shell-link';
import { Bookmark } from './bookmark';
import { MediaFrame } from './media-frame';
import type { MediaPlayer, Pace } from './player';
import { goToTellingFrame } from './telling-frame';

/** Chromium throws for a lower rate. */
const SLOWEST = 1 / 16;

/** Plays the video at any address of the page's origin. */
export class VideoPlayer implements MediaPlayer {
  readonly #frame = new MediaFrame();
  readonly element = this.#frame.element;
  readonly #video = Object.assign(document.createElement('video'), {
    loop: true,
    muted: true,
    disableRemotePlayback: true,
  });
  #settings = mediaSettingsIn({});
  #allowedSpeed = 1;
  #isResting = false;
  #isStarted = false;
  #frameRequest = 0;

  /** `onOver` is for a slide: it hears of the video's end, and of damage, which is then no failure. */
  constructor(
    private readonly url: string,
    private readonly onOver?: () => void,
  ) {
    this.#video.onended = onOver ?? null;
    this.#video.addEventListener('loadedmetadata', () => this.#followMuting());
  }

  async start(): Promise<void> {
    const video = this.#video;
    await this.#until('loadeddata', () => (video.src = this.url));
    // Chromium plays the sound alone of a video whose codec it lacks.
    if (video.videoWidth === 0) throw this.#fault();
    if (!this.onOver && video.duration >= SHORTEST_RESUMED_S) await this.#resume();
    if (this.#isResting) {
      const { currentTime, duration } = video;
      // A live recording does not say how long it is.
      const lengthS = Number.isFinite(duration) ? duration : SHORTEST_RESUMED_S;
      await goToTellingFrame(video, (moment) =>
        this.#seek(moment ? moment * lengthS : currentTime),
      );
    }
    // Damage may lie anywhere in the file.
    video.onerror = this.onOver ?? (() => reportFailure('cannot_run', this.#fault().message));
    this.#frame.show(video);
    document.body.append(this.element);
    this.#isStarted = true;
    this.#followPace();
    this.#followFrames();
  }

  keep({ isResting, sceneSound, videoSpeed = 1 }: Pace): void {
    // Sound that is slowed down is worse than a still.
    this.#allowedSpeed = sceneSound ? 1 : videoSpeed;
    this.#followSpeed();
    this.#isResting = isResting;
    this.#video.muted = !sceneSound;
    this.#followMuting();
    this.#followPace();
  }

  apply({ values }: PageSettings): void {
    this.#settings = mediaSettingsIn(values);
    this.#followSpeed();
    this.#frame.apply(this.#settings);
    this.#followFrames();
  }

  loop(isLooping: boolean): void {
    this.#video.loop = isLooping;
  }

  close(): void {
    const video = this.#video;
    video.onerror = null;
    video.removeAttribute('src');
    video.load();
    this.#frame.close();
  }

  async #resume(): Promise<void> {
    const video = this.#video;
    const bookmark = new Bookmark(this.url);
    const atS = await bookmark.read();
    if (this.#settings.resume && atS > 0) await this.#seek(atS);
    video.ontimeupdate = () => video.paused || bookmark.follow(video.currentTime);
  }

  #seek(toS: number): Promise<unknown> {
    return this.#until('seeked', () => (this.#video.currentTime = toS));
  }

  #until(event: 'loadeddata' | 'seeked', cause: () => unknown): Promise<unknown> {
    return new Promise((happened, failed) => {
      this.#video.addEventListener(event, happened, { once: true });
      this.#video.onerror = () => failed(this.#fault());
      cause();
    });
  }

  #fault(): CodedError {
    const reason = this.#video.error?.message ?? 'this computer lacks its codec';
    return new CodedError(
      'cannot_run',
      `Its video cannot be decoded (${reason}). Add the file again, and Oddshell converts it if it needs to.`,
    );
  }

  #followSpeed(): void {
    const speed = Math.max(SLOWEST, this.#settings.speed * this.#allowedSpeed);
    Object.assign(this.#video, { defaultPlaybackRate: speed, playbackRate: speed });
  }

  #followPace(): void {
    if (this.#isResting || !this.#isStarted) this.#video.pause();
    // It rejects when a pause overtakes it.
    else this.#video.play().catch(() => undefined);
  }

  /** Only a blurred fill needs to hear of each frame. */
  #followFrames(): void {
    this.#video.cancelVideoFrameCallback(this.#frameRequest);
    if (!this.#frame.hasFill) return;
    this.#frameRequest = this.#video.requestVideoFrameCallback(() => {
      this.#frame.followFrame();
      this.#followFrames();
    });
  }

  /** A sound track, even a muted one, takes long enough to start again to show as a gap in the loop. */
  #followMuting(): void {
    const { audioTracks, muted } = this.#video as HTMLVideoElement & {
      audioTracks?: { enabled: boolean }[];
    };
    const track = audioTracks?.[0];
    if (track) track.enabled = !muted;
  }
}
