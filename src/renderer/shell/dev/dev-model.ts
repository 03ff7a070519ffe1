import { computed, effect, signal } from '@preact/signals';
import { withLevel } from '../../../shared/audio';
import type { DevState, EnvOverrides } from '../../../shared/dev';
import type { Bridge } from '../../../shared/ipc';
import type { AudioLevels } from '../../../shared/scene-contract';
import { keepSceneInformed, tellScene } from '../backdrop/scene-link';
import type { Frames } from '../frames/frames';

const AUDIO_INTERVAL_MS = 33;
const BEAT_MS = 500;

/** What `oddshell dev` adds to the shell. In any other desktop `state` stays null. */
export class DevModel {
  readonly state = signal<DevState | null>(null);
  readonly overrides = signal<EnvOverrides>({});
  readonly playsAudio = signal(false);
  readonly frameTime = signal<{ workMs: number; fps: number } | null>(null);

  constructor(
    bridge: Bridge,
    private readonly frames: Frames,
  ) {
    bridge.on('dev', (state) => (this.state.value = state));

    const isOn = computed(() => this.state.value !== null);
    keepSceneInformed(
      frames,
      'pretend',
      computed(() => (isOn.value ? this.overrides.value : null)),
    );
    frames.heard.on(({ message }) => {
      if (message.oddshell === 'frameTime') this.frameTime.value = message;
    });
    effect(() => {
      if (!this.playsAudio.value) return undefined;
      const play = (): void => tellScene(frames, 'audio', testSignal(performance.now()));
      const timer = setInterval(play, AUDIO_INTERVAL_MS);
      return () => {
        clearInterval(timer);
        tellScene(frames, 'audio', null);
      };
    });
  }

  /** Starts the scene again, since many read these only in their setup. */
  pretend(change: EnvOverrides): void {
    this.overrides.value = { ...this.overrides.value, ...change };
    this.frames.of(this.state.value?.slug ?? '')?.launch();
  }
}

/** A drum on each beat, a cymbal between them, and a slow swell. */
function testSignal(nowMs: number): AudioLevels {
  const hit = (offset: number): number => (1 - ((nowMs / BEAT_MS + offset) % 1)) ** 3;
  const bass = hit(0);
  const mid = 0.4 + 0.3 * Math.sin(nowMs / (2 * BEAT_MS));
  const high = 0.7 * hit(0.5);
  return withLevel({ bass, mid, high });
}
