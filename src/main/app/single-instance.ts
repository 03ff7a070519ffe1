import { app } from 'electron';
import { filesInArguments } from '../formats/opened-files';
import { flagValue, hasFlag } from '../system/launch-flags';

export interface Launch {
  files: string[];
  isSafeMode: boolean;
  /** The CLI always opens the Oddshell window. The system's menu may open the Shop. */
  isFromCli?: boolean;
  /** The slug of the app whose launcher this was. */
  slug?: string;
}

export type OpenListener = (launch: Launch) => void;

/**
 * Claims the right to be the only desktop, or hands this launch to the one that has it.
 * Gives a way to hear each launch, this one and any that came before the listener did.
 */
export function claimSingleInstance(): ((listener: OpenListener) => void) | undefined {
  const launch = {
    files: filesInArguments(process.argv.slice(1), process.cwd()),
    isSafeMode: hasFlag('safeMode'),
    isFromCli: hasFlag('fromCli'),
    slug: flagValue('openApp'),
  };
  // Chromium reorders a second instance's arguments, so we send our own reading of them.
  if (!app.requestSingleInstanceLock({ launch: encode(launch) })) return undefined;

  // This process enters safe mode by itself, sooner than any listener could.
  const early: Launch[] = [{ ...launch, isSafeMode: false }];
  let deliver: OpenListener = (opened) => void early.push(opened);
  app.on('second-instance', (_event, _argv, _folder, data) => {
    deliver(decode((data as { launch?: string } | null)?.launch));
  });
  app.on('open-file', (event, file) => {
    event.preventDefault();
    deliver({ files: [file], isSafeMode: false });
  });
  return (listener) => {
    deliver = listener;
    for (const opened of early) listener(opened);
  };
}

/**
 * One ASCII string, because on Linux and macOS Electron loses data in which a zero byte lies next
 * to a space or a tab. A list of nine files has that, and so has the name "時計 2.wp".
 */
function encode(launch: Launch): string {
  return Buffer.from(JSON.stringify(launch)).toString('base64');
}

function decode(encoded: string | undefined): Launch {
  if (!encoded) return { files: [], isSafeMode: false };
  return JSON.parse(Buffer.from(encoded, 'base64').toString()) as Launch;
}
