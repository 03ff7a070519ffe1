import { readFileSync, writeFileSync } from 'node:fs';
import { test as base, expect, type TestInfo } from '@playwright/test';
import { scaled } from '../../src/main/os/x11/pixels';
import type { Point, Rect } from '../../src/shared/geometry';
import { scene, writeBundle } from '../support/bundles';
import type { Desktop } from './desktops';
import { Picture } from './picture';
import { Session } from './session';

export const SCENE_COLOR = 0x00806a;
export const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };
/** No desktop puts an icon, a panel or a notice here. */
export const CLEAR = { x: 620, y: 230, width: 200, height: 160 };
const PATCH = { x: 900, y: 450, width: 40, height: 40 };
const POINTER_PATCH = { x: 960, y: 450, width: 40, height: 40 };

/** One flat colour, with a patch that changes at each tick, and one that is white while the pointer is on the right. */
const FLAT = scene(
  'flat',
  `tick({ dot }, env) { window.time = (window.time ?? 0) + 7;
    dot.clear().rect(0, 0, 9999, 9999).fill(${SCENE_COLOR})
      .rect(${Object.values(PATCH)}).fill(0x010100 * (time % 255))
      .rect(${Object.values(POINTER_PATCH)}).fill(env.parallax.x > 0.5 ? 0xffffff : 0); }`,
);

/** Someone sitting at a desktop, who sees its screen and works its mouse and keys. */
export class Seat {
  readonly session: Session;
  desktop!: Desktop;
  #steps = 0;

  constructor(private readonly info: TestInfo) {
    this.session = new Session(info.outputPath('session.log'));
  }

  /** `prepare` runs in the login before its desktop starts. */
  async logIn(desktop: Desktop, prepare?: (session: Session) => Promise<unknown>) {
    const began = Date.now();
    desktop.system.install(desktop.packages);
    // A download is no part of the test's time.
    if (this.info.timeout) this.info.setTimeout(this.info.timeout + Date.now() - began);
    this.desktop = desktop;
    await this.session.open(desktop.system.root);
    await prepare?.(this.session);
    this.session.env.XDG_CURRENT_DESKTOP = desktop.name;
    await desktop.start(this.session);
    const file = await this.session.write('flat.wp', readFileSync(writeBundle(FLAT)));
    expect(await this.session.cli('install', file, '--yes')).toMatchObject([{ ok: true }]);
  }

  /** Keeps a screenshot of how each step ends. One that fails does not stop the next. */
  async step(name: string, work: () => Promise<unknown>) {
    await base
      .step(name, work)
      .catch((error: Error) => expect.soft(error.stack, name).toBeUndefined());
    await this.photograph(name);
  }

  async photograph(name: string) {
    const file = this.info.outputPath(
      `${String(++this.#steps).padStart(2, '0')}-${name.replace(/\W+/g, '-')}.png`,
    );
    writeFileSync(file, await this.#capture('png'));
  }

  async look() {
    return new Picture(await this.#capture('ppm'));
  }

  /** Once an area has stopped changing, as after a fade. */
  async lookAtRest(area: Rect = SCREEN) {
    let last = await this.look();
    const changes = async () => {
      const before = last;
      last = await this.look();
      return last.differences(before, area).length;
    };
    let calm = 0;
    await expect
      .poll(async () => (calm = (await changes()) ? 0 : calm + 1), { intervals: [500] })
      .toBe(3);
    return last;
  }

  input(...args: (string | number)[]) {
    return this.session.run(...this.#onScreen(), 'xdotool', ...args.map(String));
  }

  click({ x, y }: Point, button = 1) {
    return this.input('mousemove', x, y, 'sleep', 0.2, 'click', button);
  }

  async drag(from: Point, to: Point) {
    // Toolkits start a drag only after several movements.
    const path = [0.05, 0.1, 0.3, 0.6, 0.9, 1].flatMap((part) => [
      ...[
        'mousemove',
        Math.round(from.x + part * (to.x - from.x)),
        Math.round(from.y + part * (to.y - from.y)),
      ],
      ...['sleep', 0.3],
    ]);
    await this.input(
      'mousemove',
      from.x,
      from.y,
      'sleep',
      0.3,
      'mousedown',
      1,
      'sleep',
      0.3,
      ...path,
      'mouseup',
      1,
    );
  }

  async wallpaper(...args: string[]) {
    return (await this.session.cli('wallpaper', ...args)).at(-1);
  }

  async expectStates(...states: string[]) {
    const now = async () =>
      (await this.session.oddshell.send('wallpaperStatus')).displays.map(
        (shown) => shown.pausedBy ?? shown.state,
      );
    await expect.poll(now).toEqual(states);
  }

  sceneShare(area: Rect = CLEAR) {
    return expect.poll(async () => (await this.look()).share(SCENE_COLOR, area));
  }

  /** On the display that starts `left` pixels in. */
  async expectMovement(left = 0, scale = 1) {
    const there = (area: Rect) => ({ ...scaled(area, scale), x: left + area.x * scale });
    await this.sceneShare(there(CLEAR)).toBe(1);
    const before = await this.look();
    await expect
      .poll(async () => (await this.look()).differences(before, there(PATCH)).length)
      .toBeGreaterThan(400);
    await this.sceneShare(there(CLEAR)).toBe(1);
  }

  async expectParallax() {
    for (const [x, color] of [
      [1200, 0xffffff],
      [500, 0],
    ]) {
      await this.input('mousemove', x, 600);
      await expect
        .poll(async () => (await this.look()).share(color, POINTER_PATCH))
        .toBeGreaterThan(0.9);
    }
  }

  async expectPicture(picture: Picture, area: Rect = CLEAR) {
    await expect.poll(async () => (await this.look()).differences(picture, area).length).toBe(0);
  }

  async untilOddshellHasGone() {
    await expect
      .poll(() => this.session.processes().filter(({ name }) => name === 'electron'))
      .toEqual([]);
  }

  #capture(format: string) {
    // sway's own screenshot has all its outputs, which lie on top of each other on the outer display.
    if (this.session.env.SWAYSOCK) return this.session.bytesOf('grim', '-t', format, '-');
    return this.session.bytesOf(
      ...this.#onScreen(),
      'import',
      '-silent',
      '-window',
      'root',
      '-depth',
      '8',
      `${format}:-`,
    );
  }

  #onScreen() {
    return ['env', `DISPLAY=${this.desktop.outerDisplay ?? this.session.env.DISPLAY}`];
  }
}

export const test = base.extend<{ seat: Seat }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  seat: async ({}, use, info) => {
    if (process.getuid?.() !== 0) throw new Error('Run this as root, which can make a login.');
    const seat = new Seat(info);
    await use(seat);
    if (info.status !== 'passed') await seat.photograph('at the end').catch(() => undefined);
    const log = await seat.session
      .run('sh', '-c', 'cat "$ODDSHELL_HOME"/logs/* || true')
      .catch(String);
    writeFileSync(info.outputPath('oddshell.log'), log);
    await seat.session.close();
  },
});
