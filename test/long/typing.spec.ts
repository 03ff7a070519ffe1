import fc from 'fast-check';
import { app } from '../support/bundles';
import { boxOf, expect } from '../support/desktop';
import { test } from '../support/real-input';

const STEPS = 200;
const SEED = 24;
const FILL = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
const BOX = `<textarea id="box" autofocus style="${FILL}"></textarea>`;
const TYPES_TABS = `<script>onkeydown = ({ key }) => void (key === 'Tab' && box.setRangeText('\\t'))</script>`;
/** As rich text editors have it. */
const IN_A_FRAME = `<iframe style="${FILL}"></iframe><script>
  frames[0].document.body.innerHTML = '${BOX}';
  (window.box = frames[0].box).focus();
</script>`;

test('no letter is lost, whatever has just had the keyboard', async ({ desktop, user }) => {
  const small = (x: number) => ({ x, y: 40, width: 400, height: 330 });
  await desktop.startWith([app('left', BOX + TYPES_TABS), app('right', IN_A_FRAME)], {
    lastBounds: { 'odd-app-left': small(110), 'odd-app-right': small(540) },
  });
  const typed = { Left: '', Right: '' };
  let front: keyof typeof typed = 'Right';
  const other = () => (front === 'Left' ? 'Right' : 'Left');
  const pages = {};
  for (const name of ['Left', 'Right']) {
    await desktop.open(name.toLowerCase());
    pages[name] = await desktop.appOf(name);
    await expect.poll(() => pages[name].evaluate('document.hasFocus()')).toBe(true);
  }
  const { page } = desktop;
  const part = (selector: string) => desktop.region(front).locator(selector);
  // Two presses on one spot would be a double click.
  let presses = 0;
  const onTitle = (...then: (string | number)[]) =>
    user.pointAt(part('.title-bar'), 'mousemove_relative', '--', -8 * (presses++ % 5), 0, ...then);
  async function escapeFrom(role: 'combobox' | 'menu') {
    await page.getByRole(role).waitFor();
    await user.press('Escape');
    await page.getByRole(role).waitFor({ state: 'hidden' });
  }

  const steps: Record<string, () => Promise<unknown>> = {
    'a click in the app behind': () => ((front = other()), user.click(part('.frame'))),
    'a click on the title behind': () => ((front = other()), onTitle('click', 1)),
    'a click on its own title': () => onTitle('click', 1),
    'a click on the dock': () => (
      (front = other()),
      user.click(desktop.button(front, desktop.dock))
    ),
    'Ctrl+Tab': () => ((front = other()), user.press('ctrl+Tab')),
    async 'the wallpaper, and a click in the app'() {
      await user.xdotool('mousemove', 60, 560, 'click', 1);
      await user.click(part('.frame'));
    },
    async 'a drag of the title'() {
      const { y } = await boxOf(part('.title-bar'));
      const by = y > 50 ? -15 : 15;
      await onTitle('mousedown', 1, 'mousemove_relative', '--', 0, by, 'mouseup', 1);
      await expect.poll(async () => (await boxOf(part('.title-bar'))).y).not.toBe(y);
    },
    async 'the palette'() {
      await user.press('ctrl+k');
      await escapeFrom('combobox');
    },
    async 'a menu'() {
      await user.click(desktop.button('More', desktop.region(front)));
      await escapeFrom('menu');
    },
    async 'a notice'() {
      await pages[front].evaluate(`top.__odd.api.toast('Saved', { duration: 30000 })`);
      await user.click(desktop.notices.getByRole('button'));
      await expect(desktop.notices).toBeEmpty();
    },
  };

  const script = fc.sample(fc.constantFrom(...Object.keys(steps)), {
    seed: SEED,
    numRuns: STEPS,
    unbiased: true,
  });
  for (const [index, step] of script.entries()) {
    await steps[step]();
    await part(':scope[data-focused=true]').waitFor();
    // The keyboard reaches a guest by way of three processes, a moment after its window is raised.
    await expect
      .poll(() => pages[front].evaluate('document.hasFocus()'), {
        message: `after ${step}`,
        intervals: [5],
      })
      .toBe(true);
    const letter = String.fromCharCode(97 + (index % 26));
    await user.press(letter);
    typed[front] += letter;
    await expect
      .poll(() => pages[front].evaluate('box.value'), { message: `after ${step}`, intervals: [10] })
      .toBe(typed[front]);
  }
});
