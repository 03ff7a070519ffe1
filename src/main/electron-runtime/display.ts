import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { CodedError } from '../../shared/errors';
import { ensureProgram } from './linux-packages';

export interface Display {
  /** What a process needs in its environment to draw there. */
  env: Record<string, string>;
  close: () => void;
}

export function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/**
 * Under Wayland a window cannot place itself, so X11 is used wherever there is any. Electron
 * chooses before our code runs, so this has to be on the real command line.
 */
export function displayFlags(env: NodeJS.ProcessEnv = process.env): string[] {
  return process.platform === 'linux' && env.DISPLAY ? ['--ozone-platform=x11'] : [];
}

/** The user's display, or a virtual one where there is none. */
export async function anyDisplay(): Promise<Display> {
  return hasDisplay() ? { env: {}, close: () => undefined } : virtualDisplay();
}

export async function virtualDisplay(size = '1920x1080'): Promise<Display> {
  ensureProgram('Xvfb', 'xvfb');
  // Xvfb picks a free number, and writes it to descriptor 3 once it is ready for clients.
  const args = ['-displayfd', '3', '-screen', '0', `${size}x24`, '-nolisten', 'tcp', '-noreset'];
  // Its screen would blank after ten minutes without input, and every scene would rest.
  const server = spawn('Xvfb', [...args, '-s', '0'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const [announced] = (await Promise.race([
    once(server.stdio[3] as Readable, 'data'),
    once(server, 'exit'),
  ])) as unknown[];
  if (!Buffer.isBuffer(announced)) {
    throw new CodedError('no_display', 'Xvfb would not start. Check that /tmp is writable.');
  }
  const close = (): void => {
    process.off('exit', close);
    server.kill();
  };
  process.on('exit', close);
  return { env: { DISPLAY: `:${announced.toString().trim()}`, XDG_SESSION_TYPE: 'x11' }, close };
}
