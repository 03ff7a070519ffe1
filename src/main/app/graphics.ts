import { existsSync } from 'node:fs';
import { app } from 'electron';
import type { Preferences } from '../../shared/preferences';
import { hasFlag } from '../system/launch-flags';

const SOFTWARE_WEBGL = 'enable-unsafe-swiftshader';
const LINUX_GPU_DEVICES = ['/dev/dri', '/dev/nvidiactl', '/dev/dxg', '/dev/mali0'];

export function mayHaveGpu(): boolean {
  // Whoever names a backend for Chromium knows better than our guess.
  if (app.commandLine.hasSwitch('use-angle')) return true;
  return process.platform !== 'linux' || LINUX_GPU_DEVICES.some((device) => existsSync(device));
}

/** Chromium grants software WebGL only to a program that asked for it as it started. */
export function needsRestartForWebGl(): boolean {
  if (app.commandLine.hasSwitch(SOFTWARE_WEBGL)) return false;
  return !mayHaveGpu() || !app.getGPUFeatureStatus().webgl.startsWith('enabled');
}

/** Must run before the app is ready. */
export function configureGraphics({ renderer, webglScenes }: Preferences): void {
  if (!mayHaveGpu()) {
    // Chromium would start its GPU process three times over before it gave up.
    app.disableHardwareAcceleration();
    // Without this, a widget's shadows and blurs are worked out again whenever the scene moves.
    enableFeature('AllowUndamagedNonrootRenderPassToSkip');
  }
  // Chromium thinks software WebGL unsafe for untrusted pages, so it waits for the user's choice.
  // An author's desktop cannot restart, as it ends with the command that started it.
  if (renderer === 'webgl' || webglScenes.length > 0 || hasFlag('dev')) {
    app.commandLine.appendSwitch(SOFTWARE_WEBGL);
  }
}

function enableFeature(name: string): void {
  const given = app.commandLine.getSwitchValue('enable-features');
  app.commandLine.appendSwitch('enable-features', given ? `${given},${name}` : name);
}
