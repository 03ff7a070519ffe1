import { within } from '../../shared/deadline';
import { runningHost } from '../../shared/urls';
import type { Monitor } from '../guards/monitor';
import type { Library } from '../library/library';
import type { PreferenceStore } from '../preferences/preference-store';
import { hostFrame } from '../shell/frames';
import { saveScreenshot } from '../shell/screenshot';
import type { ShellWindows } from '../shell/shell-windows';
import type { TerminalHandlers } from './handlers';

const SETTLE_LIMIT_MS = 20_000;

const CODECS = {
  'H.264': 'avc1.640028',
  HEVC: 'hvc1.1.6.L123.B0',
  VP9: 'vp09.00.40.08',
  AV1: 'av01.0.08M.08',
};

/** What the CLI asks about a desktop once its bundles have started. */
export function inspectionCommands(
  library: Library,
  preferences: PreferenceStore,
  windows: ShellWindows,
  monitor: Monitor,
): TerminalHandlers<'screenshot' | 'renderer' | 'hardwareCodecs'> {
  return {
    async screenshot(file) {
      const { webContents } = windows.show();
      const { scene, widgets } = preferences.current;
      const shown = new Set([scene, ...widgets.map(({ slug }) => slug)]);
      const starting = library.bundles
        .filter(({ enabled, manifest }) => enabled && shown.has(manifest.slug))
        .map(({ manifest }) => monitor.settled(manifest.slug));
      await within(SETTLE_LIMIT_MS, Promise.all(starting));
      await saveScreenshot(webContents, file);
    },

    /** `getGPUFeatureStatus` tells only what is allowed, and says "enabled" where there is no driver. */
    async hardwareCodecs() {
      const { webContents } = windows.show();
      const found = [];
      for (const [name, codec] of Object.entries(CODECS)) {
        const config = {
          codec,
          codedWidth: 1920,
          codedHeight: 1080,
          hardwareAcceleration: 'prefer-hardware',
        };
        const question = `VideoDecoder.isConfigSupported(${JSON.stringify(config)}).then(({ supported }) => supported)`;
        if ((await webContents.executeJavaScript(question)) === true) found.push(name);
      }
      return found;
    },

    /** Asks the stage itself, so the answer holds whatever made the choice. */
    async renderer() {
      const scene = library.find(preferences.current.scene ?? '');
      if (!scene?.enabled || !windows.current) return null;
      const ask = async (): Promise<unknown> => {
        await monitor.settled(scene.manifest.slug);
        const stage = windows.current && hostFrame(windows.current.webContents, runningHost(scene));
        return stage?.executeJavaScript('__odd.debug.renderer').catch(() => undefined);
      };
      const name = await within(SETTLE_LIMIT_MS, ask());
      return name === 'webgl' || name === 'canvas' ? name : null;
    },
  };
}
