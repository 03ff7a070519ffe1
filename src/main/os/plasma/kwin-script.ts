// On Wayland, only a script inside KWin can see or arrange the windows of other programs.
import { randomUUID } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import link from '../../../../resources/kwin-scripts/link.js?raw';
import { TIMED_OUT, within } from '../../../shared/deadline';
import { Emitter } from '../../../shared/emitter';
import { CodedError, messageOf } from '../../../shared/errors';
import { openSessionBus } from '../dbus';
import { runtimeFolder } from './settings';

const SCRIPTING = {
  destination: 'org.kde.KWin',
  path: '/Scripting',
  interface: 'org.kde.kwin.Scripting',
};
const LISTENER = { path: '/org/oddshell/KWinScript', interface: 'org.oddshell.KWinScript' };
const START_LIMIT_MS = 10_000;

/**
 * Resolves once the script has told its first news, with the way to end it. It is never installed,
 * and unloads itself when our connection closes.
 */
export async function runKWinScript(
  source: string,
  onNews: (news: unknown) => void = () => undefined,
): Promise<() => Promise<void>> {
  const bus = await openSessionBus();
  const scriptName = `oddshell-${randomUUID()}`;
  const file = path.join(runtimeFolder(), `${scriptName}.js`);
  const told = new Emitter<string>();
  told.on((json) => onNews(JSON.parse(json)));
  bus.exportInterface({ Tell: (json: string) => told.emit(json) }, LISTENER.path, {
    name: LISTENER.interface,
    methods: { Tell: ['s', '', ['json'], []] },
  });
  try {
    // The bus has given us a name by the time that it answers a call.
    await bus.getId();
    const constants = { ...LISTENER, busName: bus.name, scriptName, pid: process.pid };
    await writeFile(file, `const ODDSHELL = ${JSON.stringify(constants)};\n${link}\n${source}`);
    const started = told.next();
    const body = [file, scriptName];
    await bus.invoke({ ...SCRIPTING, member: 'loadScript', signature: 'ss', body });
    // Not the script's own `run`: KWin may give it the number of another script that is still loaded.
    await bus.invoke({ ...SCRIPTING, member: 'start' });
    if ((await within(START_LIMIT_MS, started)) === TIMED_OUT) {
      const unload = { member: 'unloadScript', signature: 's', body: [scriptName] };
      await bus.invoke({ ...SCRIPTING, ...unload });
      throw new Error('it never answered');
    }
    return () => bus.close();
  } catch (error) {
    await bus.close();
    throw new CodedError(
      'unsupported_desktop',
      `KWin did not run Oddshell's script (${messageOf(error)}). Log in again, or use a still as your wallpaper.`,
    );
  } finally {
    await rm(file, { force: true });
  }
}
