// Everything that the desktop tells the scene behind it.
import { computed } from '@preact/signals';
import { tellOfSound } from '../../../shared/audio';
import type { SceneCue } from '../../../shared/frame-messages';
import type { DesktopWindow } from '../../../shared/scene-contract';
import { speak } from '../muses';
import type { Services } from '../services';
import { isDesktopCovered } from './covered';
import { listenForEggs } from './eggs';
import { keepSceneInformed, tellScene } from './scene-link';

const RIPPLE_INTENSITY = { opened: 1, closed: 0.6 };
const GLITCH_MS = 220;

export function feedScene(services: Services): void {
  const { model, frames, windows, bridge, overlays } = services;
  const cue = (sent: SceneCue): void => tellScene(frames, 'cue', sent);

  const isCovered = computed(() => isDesktopCovered(services));
  const pace = computed(() => model.pace(isCovered.value));
  const { reduceMotion, sceneSound } = model.preferences;
  keepSceneInformed(
    frames,
    'settings',
    computed(() => ({
      paused: pace.value.pausedBy !== null,
      reduceMotion: reduceMotion.value,
      maxFps: pace.value.maxFps,
      renderScale: pace.value.renderScale,
      videoSpeed: pace.value.videoSpeed,
      sceneSound: sceneSound.value,
    })),
  );
  keepSceneInformed(
    frames,
    'windows',
    computed(() =>
      windows.shown.value.map(({ id, title, rect, fill, minimized }): DesktopWindow => ({
        id,
        title,
        bounds: rect,
        focused: id === windows.focusedId.value,
        state: minimized ? 'minimized' : fill === 'all' ? 'maximized' : 'normal',
      })),
    ),
  );

  windows.activity.on(({ kind, rect }) => {
    const centre = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
    if (kind === 'focused') cue({ hook: 'onGlance', detail: centre });
    else if (kind === 'minimized') cue({ hook: 'onGlitch', detail: { ms: GLITCH_MS } });
    else if (kind !== 'bounds-changed') {
      cue({ hook: 'onRipple', detail: { ...centre, intensity: RIPPLE_INTENSITY[kind] } });
    }
  });
  overlays.ranCommand.on(() => cue({ hook: 'onGlance', detail: { nod: true } }));
  listenForEggs((egg) => {
    cue({ hook: 'onEgg', detail: egg });
    if (egg !== 'festival') return;
    cue({ hook: 'onGlitch', detail: { ms: GLITCH_MS } });
    cue({ hook: 'onRipple', detail: { x: 0.5, y: 0.5, intensity: 1, normalized: true } });
    frames.announce('odd.ritual.festival', {});
    speak(services, ['festival']);
  });

  bridge.on('audio', (sound) => {
    for (const frame of frames.all.peek()) {
      const { manifest } = frame.bundle;
      if (manifest.type === 'scene') tellOfSound(frame, manifest, sound);
    }
  });
}
