import path from 'node:path';
import { app, BrowserWindow, webContents } from 'electron';
import { hearsSound, tellOfSound, type Sound } from '../../shared/audio';
import type { Preferences } from '../../shared/preferences';
import { RELAY_CHANNEL } from '../../shared/relay';
import { SHELL_ORIGIN } from '../../shared/urls';
import type { PreferenceStore } from '../preferences/preference-store';
import { warnUser } from '../system/user-warning';
import { reloadAfterCrashes } from '../shell/reload-after-crashes';
import type { ShellLink } from '../shell/shell-link';
import type { ShellWindows } from '../shell/shell-windows';
import type { Stages } from './stages';
import type { Wallpapers } from './wallpapers';

type Source = Preferences['audioSource'];

const FAILURES: Record<Source, (reason: string) => string> = {
  microphone: (reason) => `The microphone cannot be used (${reason}). Check that one is connected.`,
  system: (reason) =>
    `Oddshell cannot hear what the computer is playing (${reason}). On Linux it needs PulseAudio or PipeWire, and on macOS your permission to record the system's audio.`,
};

/** macOS gives silence, and no error, to a program whose Info.plist does not ask for the sound. */
const NEEDS_INSTALLING =
  'On macOS, only an installed Oddshell can hear what the computer is playing. Install it, or choose the microphone.';

interface SoundParts {
  preferences: PreferenceStore;
  stages: Stages;
  wallpapers: Wallpapers;
  windows: ShellWindows;
}

/** Listens only while the user wants it to, and some scene is there to move. */
export function followSound(
  { preferences, stages, wallpapers, windows }: SoundParts,
  link: ShellLink,
  preloadFolder: string,
): void {
  let listening: { source: Source; window: BrowserWindow } | undefined;

  function tell(sound: Sound | null): void {
    link.sendIfOpen('audio', sound);
    for (const stage of wallpapers.running) tellOfSound(stage, stage.scene.manifest, sound);
  }

  function giveUp(message: string): void {
    preferences.update({ audioReactive: false });
    warnUser(message);
  }

  function update(): void {
    const { audioReactive, audioSource, scene } = preferences.current;
    const shown = [
      windows.current && stages.find(scene),
      ...wallpapers.running.map((stage) => stage.scene),
    ];
    const isWanted =
      audioReactive && shown.some((each) => each && hearsSound(each.manifest, audioSource));
    if (listening && (!isWanted || listening.source !== audioSource)) {
      listening.window.destroy();
      listening = undefined;
      tell(null);
    }
    if (!isWanted || listening) return;
    if (audioSource === 'system' && process.platform === 'darwin' && !app.isPackaged)
      return giveUp(NEEDS_INSTALLING);
    listening = { source: audioSource, window: openListener(audioSource, preloadFolder) };
    // Scenes would otherwise hold the last levels until it is back.
    listening.window.webContents.on('render-process-gone', () => tell(null));
    listening.window.webContents.ipc.on(RELAY_CHANNEL, (_, heard: Sound | { failure: string }) => {
      if ('levels' in heard) tell(heard);
      else giveUp(FAILURES[audioSource](heard.failure));
    });
  }

  preferences.onChange(['audioReactive', 'audioSource', 'scene'], update);
  for (const change of [stages.changed, wallpapers.changed, windows.openedOrClosed])
    change.on(update);
}

/** A hidden page of ours, so that it works with the shell closed. */
function openListener(source: Source, preloadFolder: string): BrowserWindow {
  const preload = path.join(preloadFolder, 'relay.cjs');
  const window = new BrowserWindow({
    show: false,
    webPreferences: { preload, backgroundThrottling: false, spellcheck: false },
  });
  const { session, id } = window.webContents;
  // Sound comes only with a picture. The page is given its own, so nothing sees the screen.
  session.setDisplayMediaRequestHandler(({ frame }, answer) =>
    answer(
      frame && webContents.fromFrame(frame)?.id === id ? { video: frame, audio: 'loopback' } : {},
    ),
  );
  reloadAfterCrashes(window);
  window.loadURL(`${SHELL_ORIGIN}/listener/index.html?${source}`).catch(() => undefined);
  return window;
}
