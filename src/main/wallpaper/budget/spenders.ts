import { app, type WebFrameMain } from 'electron';
import { bundleHostOf, STAGE_HOST } from '../../../shared/urls';
import type { Library } from '../../library/library';
import type { PreferenceStore } from '../../preferences/preference-store';
import { livingFrame } from '../../shell/frames';
import type { ShellWindows } from '../../shell/shell-windows';
import type { Stages } from '../stages';
import type { Measure } from './budget';
import { Meter, type Spender } from './meter';

interface SpenderParts {
  library: Library;
  preferences: PreferenceStore;
  stages: Stages;
  windows: ShellWindows;
}

/** Measures the wallpapers, the screensaver, the window's scene and every widget. An app is never one. */
export function measureSpenders({ library, preferences, stages, windows }: SpenderParts): Measure {
  const meter = new Meter();

  function inShell(frame: WebFrameMain): Spender[] {
    const host = bundleHostOf(livingFrame(frame)?.origin ?? '');
    const bundle =
      host === STAGE_HOST ? stages.find(preferences.current.scene) : library.atHost(host);
    const { type, slug = '' } = bundle?.manifest ?? {};
    return type === 'scene' || type === 'widget' ? [{ slug, pids: pidsIn(frame) }] : [];
  }

  return () => {
    const spenders = [
      ...stages.live.map(({ scene, window }) => ({
        slug: scene.manifest.slug,
        pids: pidsIn(window.webContents.mainFrame),
      })),
      ...windows.all
        .filter(({ webContents }) => !webContents.isCrashed())
        .flatMap(({ webContents }) => webContents.mainFrame.frames.flatMap(inShell)),
    ];
    return meter.read(spenders, spenders.length > 0 ? app.getAppMetrics() : [], performance.now());
  };
}

function pidsIn(frame: WebFrameMain): number[] {
  if (!livingFrame(frame)) return [];
  return frame.framesInSubtree.flatMap((one) => livingFrame(one)?.pid ?? []);
}
