import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { chromium, expect } from '@playwright/test';
import { SHELL_URL } from '../../src/shared/urls';
import { writeBundle, type Fixture } from '../support/bundles';
import { ROOT } from '../support/cli';
import { Desktop } from '../support/desktop';
import { freePort } from '../support/listener';

export const COMMAND = '/usr/bin/oddshell';
export const PROGRAM = '/opt/Oddshell';
const AS_ROOT = process.getuid?.() === 0 ? [] : ['sudo'];

export async function run([program = '', ...args]: string[], options = {}) {
  return (await promisify(execFile)(program, args, options)).stdout.trim();
}

export const asRoot = (...command: string[]) => run([...AS_ROOT, ...command]);

export function aptGet(...args: string[]) {
  const options = ['-y', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=120'];
  return asRoot('env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...options, ...args);
}

export function builtDeb() {
  const folder = path.join(ROOT, 'dist');
  return path.join(folder, readdirSync(folder).find((name) => name.endsWith('.deb')) ?? '');
}

export const linesOf = (json: string) => json.split('\n').map((line) => JSON.parse(line));

/** A new account with no privileges, and none of our environment. */
export class OrdinaryUser {
  readonly name = `oddshell-test-${process.pid}`;
  readonly home = `/home/${this.name}`;
  env: Record<string, string> = { PATH: '/usr/bin:/bin', HOME: this.home, LANG: 'C.UTF-8' };

  async create() {
    await asRoot('useradd', '--create-home', '--home-dir', this.home, this.name);
  }

  async remove() {
    await this.endProcesses();
    await asRoot('userdel', '--remove', this.name);
  }

  run(...command: string[]) {
    const env = Object.entries(this.env).map(([name, value]) => `${name}=${value}`);
    const clean = ['env', '-i', `--chdir=${this.home}`, ...env];
    return asRoot('runuser', '-u', this.name, '--', ...clean, ...command);
  }

  async cli(...args: string[]) {
    return linesOf(await this.run(COMMAND, ...args, '--json'));
  }

  /** Puts a script ahead of the system's programs. */
  async addProgram(name: string, script: string) {
    const write = 'mkdir -p bin && printf %s "$0" > "bin/$1" && chmod +x "bin/$1"';
    await this.run('sh', '-c', write, script, name);
    this.env.PATH = `${this.home}/bin:/usr/bin:/bin`;
  }

  /** For a command that lasts as long as the desktop does. */
  async start(...command: string[]) {
    await this.run('sh', '-c', '"$@" >> output.log 2>&1 &', 'sh', ...command);
  }

  /** Gives the name, which is relative to the user's home. */
  async download(bundle: Fixture, name = `${bundle.slug}.wp`) {
    await asRoot('install', '-o', this.name, writeBundle(bundle), path.join(this.home, name));
    return name;
  }

  async processes() {
    const listed = await run(['ps', '-ww', '-o', 'pid=,args=', '-u', this.name]).catch(() => '');
    return [...listed.matchAll(/^ *(\d+) (.*)$/gm)].map(([, pid = '', args = '']) => ({
      pid,
      args,
    }));
  }

  async endProcesses() {
    await expect(async () => {
      const pids = (await this.processes()).map(({ pid }) => pid);
      if (pids.length > 0) await asRoot('kill', '-KILL', ...pids);
      expect(pids).toEqual([]);
    }).toPass({ timeout: 20_000 });
  }

  /** How the kernel confines each renderer. Its command line may be that of the zygote that forked it. */
  async renderers() {
    const all = await this.processes();
    return all
      .filter(({ pid }) => threadsOf(pid).includes('Compositor'))
      .map(({ pid }) => readFileSync(`/proc/${pid}/status`, 'utf8'))
      .map((status) => ({
        hasFilter: /^Seccomp:\s+2$/m.test(status),
        hasOwnPids: /^NSpid:\s+\d+\s+\d+/m.test(status),
      }));
  }

  /**
   * The fuses keep Playwright from launching the program, so a script ahead of it on the PATH adds
   * a debugging port. Gives the way to connect, once something has started the desktop.
   */
  async watchDesktop() {
    const port = await freePort();
    const script = `#!/bin/sh\nexec ${COMMAND} --remote-debugging-port=${port} "$@"\n`;
    await this.addProgram('oddshell', script);
    return async () => {
      const desktop = new Desktop();
      await expect(async () => {
        const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
        const pages = browser.contexts().flatMap((context) => context.pages());
        const shell = pages.find((page) => page.url() === SHELL_URL);
        if (shell) desktop.page = shell;
        else await browser.close();
        expect(shell).toBeDefined();
      }).toPass({ timeout: 60_000 });
      return desktop;
    };
  }
}

function threadsOf(pid: number | string) {
  try {
    const tasks = `/proc/${pid}/task`;
    return readdirSync(tasks).map((task) => readFileSync(`${tasks}/${task}/comm`, 'utf8').trim());
  } catch {
    // It has ended.
    return [];
  }
}
