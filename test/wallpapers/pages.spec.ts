// Plain pages and shaders as the real wallpaper, under a real pointer.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { companyNetwork } from '../support/company';
import type { Desktop } from '../support/desktop';
import { fileOf, folderOf, installWallpapers, media, wallpaperEngine } from '../support/wallpapers';
import { expect, runAsWallpaper, test } from './fixture';

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

const inPage = (desktop: Desktop, script: string) => desktop.evaluateAt('/package/index', script);

const BOX = `<style>body { margin: 0 } div { height: 100px; background: red } @media all { div:hover { background: lime } }</style>
  <div></div><script>
  for (const type of ['mouseenter', 'mouseleave', 'pointerdown', 'mouseup', 'click', 'keydown'])
    document.querySelector('div').addEventListener(type, (e) => parent.heard.push(type));
  onmousemove = (e) => (parent.moved = [e.clientX, e.clientY, e.movementX]);</script>`;
const FRAMED_BOX = {
  'index.html': `<title>Box</title><script>var heard = [], moved;</script>
    <iframe src="box.html" style="position: fixed; left: 400px; top: 400px; border: 0"></iframe>`,
  'box.html': BOX,
};

test('a page hears the whole pointer in a nested frame, and clicks once it is allowed them', async ({
  desktop,
  screen,
}) => {
  await installWallpapers(desktop.home, folderOf(FRAMED_BOX));
  screen.movePointer(10, 10);
  await runAsWallpaper(desktop, 'box');
  await expect.poll(() => screen.colorAt(800, 100)).toEqual(WHITE);
  const moveTo = async (x: number, expected: number[]) => {
    screen.movePointer(x, 450);
    await expect.poll(() => inPage(desktop, 'moved')).toEqual(expected);
  };
  await expect.poll(() => screen.colorAt(500, 420)).toEqual(RED);
  await moveTo(450, [50, 50, expect.any(Number)]);
  await expect.poll(() => screen.colorAt(500, 420)).toEqual(GREEN);
  await screen.click();
  await moveTo(470, [70, 50, 20]);
  expect(await inPage(desktop, 'heard')).toEqual(['mouseenter']);

  await desktop.cli('access', 'box', '--allow', 'clicks');
  await screen.click();
  const clicked = ['mouseenter', 'pointerdown', 'mouseup', 'click'];
  await expect.poll(() => inPage(desktop, 'heard')).toEqual(clicked);

  const other = await screen.openWindow();
  await expect.poll(screen.stack).toContain(other.id);
  screen.x.client.MoveResizeWindow(other.id, 400, 400, 200, 150);
  await expect.poll(() => screen.colorAt(470, 450)).toEqual(WHITE);
  await screen.click();
  await moveTo(480, [80, 50, 10]);
  screen.movePointer(10, 10);
  await expect.poll(() => inPage(desktop, 'heard')).toEqual([...clicked, 'mouseleave']);
  await expect.poll(() => screen.colorAt(650, 420)).toEqual(RED);
});

test('in the Oddshell window a dropped link is refused, and a dropped page hears the pointer', async ({
  desktop,
}) => {
  await desktop.startWith([]);
  const backdrop = desktop.page.locator('.backdrop');
  const dataTransfer = await desktop.page.evaluateHandle(
    `{ const data = new DataTransfer(); data.setData('text/uri-list', 'https://sea.invalid/'); data }`,
  );
  await backdrop.dispatchEvent('drop', { dataTransfer });
  await expect(desktop.sheet).toContainText('only a web address');
  await desktop.page.keyboard.press('Escape');

  await desktop.drop(backdrop, path.join(folderOf(FRAMED_BOX), 'index.html'));
  await desktop.button('Install', desktop.sheet).click();
  await expect.poll(() => desktop.colorAt(500, 420)).toEqual(RED);
  await desktop.page.mouse.move(450, 450, { steps: 3 });
  await expect.poll(() => desktop.colorAt(500, 420)).toEqual(GREEN);
});

test('timers keep their speed under the frame cap', async ({ desktop, screen }) => {
  const page = `<title>Steps</title><script>var steps = { interval: 0, chain: 0, loop: 0, frames: 0 };
    const sleep = async (ms) => new Promise((wake) => setTimeout(wake, ms));
    setInterval(() => steps.interval++, 16);
    (function step() { steps.chain++; setTimeout(step, 16); })();
    (async () => { for (;;) { steps.loop++; await sleep(16); } })();
    (function draw() { steps.frames++; requestAnimationFrame(draw); })();</script>`;
  await installWallpapers(desktop.home, fileOf('index.html', page));
  await runAsWallpaper(desktop, 'steps', { maxFps: 15 });
  await expect.poll(() => screen.colorAt(9, 9)).toEqual(WHITE);
  await expect.poll(() => inPage(desktop, 'steps.frames')).toBeGreaterThan(30);
  const { frames, ...timers } = await inPage(desktop, 'steps');
  for (const count of Object.values<number>(timers)) expect(count / frames).toBeGreaterThan(3);
});

test("a page finds a picked file behind any prefix, and its host's constants", async ({
  desktop,
  screen,
}) => {
  const script = `var loaded = 0; wallpaperPropertyListener.applyUserProperties = ({ pic: { value } }) => {
    for (const src of [value, 'file:' + value, \`file://\${value}\`, "file:///" + encodeURIComponent(value)])
      Object.assign(new Image(), { src, onload: () => loaded++ }); };`;
  const properties = { pic: { type: 'file', text: 'Picture' } };
  await installWallpapers(desktop.home, folderOf(wallpaperEngine({}, { properties }, script)));
  await desktop.cli('settings', 'ember', `pic=${fileOf('mine.gif', media('loop.gif'))}`);
  await runAsWallpaper(desktop, 'ember');
  await expect.poll(() => screen.colorAt(600, 400)).toEqual(BLUE);
  await expect.poll(() => inPage(desktop, 'loaded')).toBe(4);
  expect(await inPage(desktop, 'wallpaperMediaIntegration')).toMatchObject({
    PLAYBACK_PAUSED: 2,
    playback: { PAUSED: 2 },
  });
});

test('an http:// script is reported as refused, and comes over HTTPS once that is allowed', async ({
  desktop,
  screen,
}) => {
  const server = createServer((_, response) => response.end('document.bgColor = "lime"'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const company = await companyNetwork({ 'cdn.test': (server.address() as AddressInfo).port });
  Object.assign(desktop.env, company.env);
  const page = fileOf('old.html', '<h1>Ours</h1><script src="http://cdn.test/lib.js"></script>');
  expect((await desktop.cli('smoke', page, '--json')).lines[0].findings).toEqual([
    { code: 'offline', message: expect.stringContaining('cdn.test') },
  ]);

  await installWallpapers(desktop.home, page);
  await runAsWallpaper(desktop, 'old');
  await expect.poll(() => screen.colorAt(600, 400)).toEqual(WHITE);
  expect(company.asked).toEqual([]);
  await desktop.cli('access', 'old', '--allow', 'internet');
  await expect.poll(() => screen.colorAt(600, 400)).toEqual(GREEN);
  expect(new Set(company.asked)).toEqual(new Set(['cdn.test:443']));
  company.close();
  server.close();
});

test.describe('without a GPU', () => {
  test.skip(existsSync('/dev/dri'), 'This computer may have a GPU');

  test('WebGL draws fewer pixels, and neither the page nor its shader can tell', async ({
    desktop,
    screen,
  }) => {
    const page = `<title>Halves</title><body style="margin: 0; overflow: hidden"><canvas></canvas><script>
      var canvas = Object.assign(document.querySelector('canvas'), { width: innerWidth, height: innerHeight });
      const gl = canvas.getContext('webgl'), program = gl.createProgram();
      for (const [type, source] of [[gl.VERTEX_SHADER, 'attribute vec4 p; void main() { gl_Position = p; }'],
        [gl.FRAGMENT_SHADER, 'void main() { gl_FragColor = gl_FragCoord.x < 1000. ? vec4(1, 0, 0, 1) : vec4(0, 1, 0, 1); }']]) {
        const shader = gl.createShader(type);
        gl.shaderSource(shader, source); gl.compileShader(shader); gl.attachShader(program, shader);
      }
      gl.linkProgram(program); gl.useProgram(program);
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 3, -1, -1, 3), gl.STATIC_DRAW);
      gl.enableVertexAttribArray(0); gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
      gl.drawArrays(gl.TRIANGLES, 0, 3);</script>`;
    await installWallpapers(desktop.home, fileOf('index.html', page));
    await runAsWallpaper(desktop, 'halves', { webglScenes: ['halves'] });
    await expect.poll(() => screen.colorAt(990, 700)).toEqual(RED);
    expect(await screen.colorAt(1010, 10)).toEqual(GREEN);
    const widths = `[innerWidth, canvas.width, canvas.clientWidth, +canvas.getAttribute('width')]`;
    expect(await inPage(desktop, widths)).toEqual([1280, 1280, 1280, 640]);
  });

  test('a shader runs in each dialect, and one that does not compile gives its line', async ({
    desktop,
    screen,
  }) => {
    const shaders = {
      toy: 'void mainImage(out vec4 c, vec2 p) { c = vec4(p.x < iResolution.x && iTime > 0., 0, 0, 0); }',
      old: `precision mediump float; uniform vec2 u_resolution; float round(float x) { return x; }
        void main() { gl_FragColor = vec4(0, round(u_resolution.x), 0, 1); }`,
      modern: `#version 330 core\nuniform float time;\nin vec2 uv;\nout vec4 color;
        void main() { color = vec4(0, 0, time > 0. && uv.x > .4, 1); }`,
      broken: Buffer.from(
        '\ufeff/* Twö\r\nlines */\r\nvoid mainImage(out vec4 c, vec2 p) {\r\n\u00a0c = missing;\r\n}',
        'utf16le',
      ),
    };
    const files = Object.entries(shaders).map(([name, code]) => fileOf(`${name}.frag`, code));
    await installWallpapers(desktop.home, ...files);
    const client = await runAsWallpaper(desktop, 'toy', { renderer: 'webgl' });
    for (const [slug, color] of Object.entries({ toy: RED, old: GREEN, modern: BLUE })) {
      await client.send('setWallpaper', slug, null);
      await expect.poll(() => screen.colorAt(640, 360)).toEqual(color);
    }
    const [display] = (await client.send('setWallpaper', 'broken', null)).displays;
    expect(display).toMatchObject({
      state: 'failed',
      message: expect.stringContaining("at line 4: 'missing'"),
    });
  });
});
