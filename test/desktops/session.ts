import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { DesktopClient } from '../../src/main/control/socket';
import { treeOf } from '../bench/process-tree';
import { ROOT } from '../support/cli';

const NOBODY = 65534;
const AS_NOBODY = ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'];

const HOLD_LOGIN = path.join(import.meta.dirname, 'hold-login.sh');

/**
 * A login of an ordinary user, with its own home, buses, processes, network and /tmp. So it can
 * reach no real display, and all of it ends together.
 */
export class Session {
  readonly folder = mkdtempSync('/var/tmp/oddshell-');
  readonly home = path.join(this.folder, 'home');
  readonly dataFolder = path.join(this.home, 'oddshell');
  readonly oddshell = new DesktopClient(this.dataFolder);
  readonly env: Record<string, string> = {
    PATH: '/usr/bin:/bin',
    LANG: 'C.UTF-8',
    SHELL: '/bin/sh',
    HOME: this.home,
    TMPDIR: path.join(this.folder, 'tmp'),
    XDG_RUNTIME_DIR: path.join(this.home, 'run'),
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${this.home}/run/bus`,
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${this.home}/run/system-bus`,
    LIBGL_ALWAYS_SOFTWARE: '1',
    NO_AT_BRIDGE: '1',
    ODDSHELL_HOME: this.dataFolder,
    ODDSHELL_BUDGET: 'off',
    ELECTRON_OVERRIDE_DIST_PATH: path.join(this.folder, 'electron'),
  };
  #holder?: ChildProcess;
  #init = 0;

  constructor(readonly logFile: string) {}

  /** `root` is the folder that it sees as `/`. */
  async open(root: string) {
    const electron = path.dirname(process.env.ODDSHELL_TEST_ELECTRON ?? '');
    const spaces = ['--mount', '--net', '--ipc', '--pid', '--kill-child', '--mount-proc'];
    const script = ['sh', HOLD_LOGIN, root, this.folder, ROOT, electron, process.execPath];
    const holder = spawn('unshare', [...spaces, ...script], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.#holder = holder;
    await Promise.race([once(holder.stdout, 'data'), once(holder, 'exit')]);
    this.#init = treeOf(holder.pid ?? 0)[1];
    if (!this.#init) throw new Error('This system does not let root make namespaces.');
    chownSync(this.folder, NOBODY, NOBODY);
    mkdirSync(path.dirname(this.logFile), { recursive: true });
    await this.run('mkdir', '-pm700', this.home, this.env.XDG_RUNTIME_DIR, `${this.home}/Desktop`);
    await this.write('.config/user-dirs.dirs', 'XDG_DESKTOP_DIR="$HOME/Desktop"\n');
  }

  async startBuses() {
    for (const address of [this.env.DBUS_SYSTEM_BUS_ADDRESS, this.env.DBUS_SESSION_BUS_ADDRESS]) {
      this.start('dbus-daemon', '--session', '--nofork', `--address=${address}`);
      await this.until('test', '-S', address.replace('unix:path=', ''));
    }
  }

  async write(inHome: string, contents: string | Buffer) {
    const file = path.join(this.home, inHome);
    await this.run('install', '-D', '-m644', '/dev/null', file);
    writeFileSync(file, contents);
    return file;
  }

  async bytesOf(...command: string[]) {
    const options = { env: this.env, encoding: 'buffer', maxBuffer: 1e8, timeout: 90_000 } as const;
    return (await promisify(execFile)('nsenter', this.#inside([...AS_NOBODY, ...command]), options))
      .stdout;
  }

  async run(...command: string[]) {
    return (await this.bytesOf(...command)).toString().trim();
  }

  /** Tries a command until it succeeds. */
  async until(...command: string[]) {
    let output = '';
    await expect(async () => void (output = await this.run(...command))).toPass({
      timeout: 90_000,
      intervals: [250],
    });
    return output;
  }

  start(...command: string[]) {
    this.startAsRoot(...AS_NOBODY, ...command);
  }

  startAsRoot(...command: string[]) {
    const log = openSync(this.logFile, 'a');
    spawn('nsenter', this.#inside(command), { env: this.env, stdio: ['ignore', log, log] });
  }

  /** A shell script that runs its arguments in this login. */
  script() {
    const variables = Object.entries(this.env).map(([name, value]) => `${name}='${value}'`);
    return `#!/bin/sh\nexec env -i ${variables.join(' ')} nsenter ${this.#inside(AS_NOBODY).join(' ')} "$@"\n`;
  }

  /** The real command line. Gives its last line of JSON, whether or not it failed. */
  async cli(...args: string[]) {
    const program = [`${this.folder}/node`, `${this.folder}/app/out/main/cli.js`];
    const output = await this.run(...program, ...args, '--json').catch((error) => {
      if (!error.stdout?.length) throw error;
      return String(error.stdout).trim();
    });
    return output.split('\n').map((line) => JSON.parse(line));
  }

  /** Everything that runs in this login, by the ids that it has outside. */
  processes() {
    const space = (pid: string | number) => readOr(() => readlinkSync(`/proc/${pid}/ns/mnt`));
    const ours = space(this.#init);
    return readdirSync('/proc')
      .filter((pid) => /^\d+$/.test(pid) && space(pid) === ours)
      .map((pid) => ({
        pid: Number(pid),
        name: readOr(() => readFileSync(`/proc/${pid}/comm`, 'utf8')).trim(),
      }));
  }

  /** Ends this login's own processes of one name, and waits until they have gone. */
  async end(name: string, signal: NodeJS.Signals = 'SIGTERM') {
    const doomed = this.processes()
      .filter((running) => running.name === name)
      .map(({ pid }) => pid);
    expect(doomed, `${name} is running`).not.toEqual([]);
    for (const pid of doomed) readOr(() => String(process.kill(pid, signal)));
    await expect.poll(() => this.processes().filter(({ pid }) => doomed.includes(pid))).toEqual([]);
  }

  async close() {
    this.#holder?.kill('SIGKILL');
    await expect.poll(() => existsSync(`/proc/${this.#init}/ns/mnt`)).toBe(false);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  #inside(command: string[]) {
    return [`--target=${this.#init}`, '--mount', '--net', '--ipc', '--pid', ...command];
  }
}

/** A process may end between being listed and being read. */
function readOr(read: () => string) {
  try {
    return read();
  } catch {
    return '';
  }
}
