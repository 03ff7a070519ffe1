import type { PageSettings } from '../../../shared/bundle-settings';
import { CodedError } from '../../../shared/errors';
import { reportFailure } from '../../frame/shell-link';
import { applyFit, type Pace, type MediaPlayer } from './player';

export class VideoPlayer implements MediaPlayer {
  readonly element = Object.assign(document.createElement('video'), {
    className: 'player',
    loop: true,
    muted: true,
    disableRemotePlayback: true,
  });

  /** `onOver` is for a slide: it hears of the video's end, and of damage, which is then no failure. */
  constructor(
    url: string,
    private readonly onOver?: () => void,
  ) {
    this.element.onended = onOver ?? null;
    this.element.src = url;
    this.element.addEventListener('loadedmetadata', () => this.#followMuting());
  }

  async start(): Promise<void> {
    const video = this.element;
    const fault = (): CodedError =>
      new CodedError('cannot_run', `Its video cannot be decoded (${video.error?.message ?? ''}).`);
    await new Promise((loaded, failed) => {
      video.onloadeddata = loaded;
      video.onerror = () => failed(fault());
    });
    // Damage may lie anywhere in the file.
    video.onerror = this.onOver ?? (() => reportFailure('cannot_run', fault().message));
    document.body.append(video);
  }

  keep({ isResting, sceneSound }: Pace): void {
    this.element.muted = !sceneSound;
    this.#followMuting();
    if (isResting) this.element.pause();
    // It rejects when a pause overtakes it.
    else this.element.play().catch(() => undefined);
  }

  apply(settings: PageSettings): void {
    applyFit(this.element, settings);
  }

  loop(isLooping: boolean): void {
    this.element.loop = isLooping;
  }

  close(): void {
    const video = this.element;
    video.onerror = null;
    video.removeAttribute('src');
    video.load();
    video.remove();
  }

  /** A sound track, even a muted one, takes long enough to start again to show as a gap in the loop. */
  #followMuting(): void {
    const { audioTracks, muted } = this.element as HTMLVideoElement & {
      audioTracks?: { enabled: boolean }[];
    };
    const track = audioTracks?.[0];
    if (track) track.enabled = !muted;
  }
}
