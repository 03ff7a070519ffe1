// Electron on Windows replaces `process.stdin` with an empty stream, so there we open our own.
import { createReadStream, fstatSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { ReadStream } from 'node:tty';

const WINDOWS_CONSOLE = '\\\\.\\CONIN$';

export interface Input {
  stream: Readable;
  isTerminal: boolean;
}

interface InputFacts {
  platform: NodeJS.Platform;
  isElectron: boolean;
  /** Whether descriptor 0 is a pipe or a file. */
  isRedirected: boolean;
}

/** A program with windows joins its prompt's console too late for descriptor 0 to be that console. */
export function inputSource(here: InputFacts): 'stdin' | 'descriptor' | 'console' {
  if (here.platform !== 'win32' || !here.isElectron) return 'stdin';
  return here.isRedirected ? 'descriptor' : 'console';
}

/** Nothing if there is no telling whether a person or a script is at the other end. */
export function standardInput(): Input | undefined {
  const isElectron = 'electron' in process.versions;
  switch (inputSource({ platform: process.platform, isElectron, isRedirected: isRedirected() })) {
    case 'stdin':
      return { stream: process.stdin, isTerminal: process.stdin.isTTY };
    case 'descriptor':
      return { stream: createReadStream('', { fd: 0 }), isTerminal: false };
    case 'console':
      return openConsole();
  }
}

function isRedirected(): boolean {
  try {
    return !fstatSync(0).isCharacterDevice();
  } catch {
    return false;
  }
}

function openConsole(): Input | undefined {
  try {
    // Turning the echo off needs write access.
    const stream = new ReadStream(openSync(WINDOWS_CONSOLE, 'r+'));
    // Readline pauses it when done, but it would go on taking keys. The echo is restored first.
    stream.once('pause', () => process.nextTick(() => stream.destroy()));
    return { stream, isTerminal: true };
  } catch {
    return undefined;
  }
}
