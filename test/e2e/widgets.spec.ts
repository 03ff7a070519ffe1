import { png, widget } from '../support/bundles';
import { boxOf, expect, test } from '../support/desktop';

const note = widget(
  'note',
  `
  container.innerHTML = '<input aria-label="Text"><button>Done</button>';
  const input = container.firstChild;
  input.value = ctx.storage.get('text') ?? '';
  container.lastChild.onclick = () => { __odd.api.toast('Goodbye'); ctx.close(); };
  window.ctx = ctx;
  return () => ctx.storage.set('text', input.value);`,
  { minWidth: 200, maxWidth: 400, defaultWidth: 260, defaultHeight: 150, maxHeight: 200 },
);

test('storage is synchronous, and what unmount saves survives a close and a restart', async ({
  desktop,
}) => {
  await desktop.run(note);
  let frame = await desktop.hostOf('Note');
  expect(
    await frame.evaluate(`(({ id, storage: s }) => { s.set('a', { b: [1] }); const got = [id, s.get('a')];
      s.remove('a'); got.push(s.get('a')); s.set('c', 1); s.clear(); return [...got, s.get('c')]; })(ctx)`),
  ).toEqual(['odd/note', { b: [1] }, null, null]);

  await frame.getByLabel('Text').fill('Milk');
  await frame.getByText('Done').click();
  await expect(desktop.notices).toContainText('Goodbye');
  await expect(desktop.region('Note')).toBeHidden();

  await desktop.shop('Widgets');
  await desktop.chooseFor('Note', 'Put in the Oddshell window');
  await desktop.button('Close', desktop.region('Shop')).click();
  frame = await desktop.hostOf('Note');
  await expect(frame.getByLabel('Text')).toHaveValue('Milk');
  await frame.getByLabel('Text').fill('Eggs');
  await desktop.restart();
  await expect((await desktop.hostOf('Note')).getByLabel('Text')).toHaveValue('Eggs');
});

test('a widget is dragged out, resized within its limits, and docked, without reloading', async ({
  desktop,
}) => {
  await desktop.run(note);
  const frame = await desktop.hostOf('Note');
  const card = desktop.region('Note');
  const size = () => frame.evaluate('[innerWidth, innerHeight]');
  await frame.evaluate('window.isSamePage = true');
  const docked = await boxOf(card);
  expect(await size()).toEqual([260, 150]);

  await desktop.drag(desktop.button('Note', card), { x: -600, y: 200 });
  expect(await boxOf(card)).toMatchObject({ x: docked.x - 600, y: docked.y + 200 });
  await desktop.drag(card.locator('[data-edge=se]'), { x: 300, y: 300 });
  await expect.poll(size).toEqual([400, 200]);
  await desktop.drag(card.locator('[data-edge=se]'), { x: -350, y: -150 });
  await expect.poll(size).toEqual([200, 120]);
  await desktop.drag(desktop.button('Note', card), { x: 680, y: 0 });
  await expect(card).toHaveAttribute('data-docked', 'true');
  expect(await frame.evaluate('window.isSamePage')).toBe(true);

  await desktop.drag(desktop.button('Note', card), { x: -500, y: 100 });
  const floating = await boxOf(card);
  await desktop.restart();
  expect(await boxOf(desktop.region('Note'))).toEqual(floating);
  await desktop.button('Line up with the others').click();
  await expect(desktop.region('Note')).toHaveAttribute('data-docked', 'true');
});

test('a stylesheet loads from its own address, around the card that ODD provides', async ({
  desktop,
}) => {
  const css =
    '[data-widget-id="odd/art"] > .desktop-mode-widgets__card-body { background: url(green.png); }';
  await desktop.run(
    widget(
      'art',
      '',
      { css: 'look/style.css' },
      { 'look/style.css': css, 'look/green.png': png(1, 1, [0, 255, 0]) },
    ),
  );
  const { x, y } = await boxOf(desktop.region('Art'));
  await expect.poll(() => desktop.colorAt(x + 100, y + 100)).toEqual([0, 255, 0]);
});

test('a widget built for ODD 1.0 mounts, and keeps its one value', async ({ desktop }) => {
  const script = `wp.desktop.ready(() => wp.desktop.registerWidget({ id: 'odd/old', mount(container, ctx) {
    const visits = (ctx.restore() ?? 0) + 1; ctx.persist(visits); container.textContent = 'Visit ' + visits; } }));`;
  await desktop.run(widget('old', '', {}, { 'widget.js': script }));
  await expect((await desktop.hostOf('Old')).getByText('Visit 1')).toBeVisible();
  await desktop.restart();
  await expect((await desktop.hostOf('Old')).getByText('Visit 2')).toBeVisible();
});

test('a widget that never mounts says why', async ({ desktop }) => {
  const script =
    "__odd.events.on('odd.error', ({ source }) => __odd.api.toast('Heard of ' + source));";
  await desktop.run(widget('shy', '', {}, { 'widget.js': script }));
  await expect(desktop.notices).toContainText('Heard of widget.shy');
  await expect(desktop.region('Shy').getByRole('alert')).toContainText(
    "desktopModeWidgets['odd/shy']",
  );
});
