import { describe, expect, test, vi } from 'vitest';
import { announceTooHeavy } from '../../../src/main/app/notifications/too-heavy';
import { Budget } from '../../../src/main/wallpaper/budget/budget';
import { Meter } from '../../../src/main/wallpaper/budget/meter';
import { isHeavy } from '../../../src/shared/budget';
import { MINUTE, pass, SECOND, useRig } from './rig';

describe('the meter', () => {
  /** Each process is its type, and the cores that it takes for two seconds. */
  function measure(spenders: Record<string, number[]>, processes: [string, number][]) {
    const meter = new Meter();
    const listed = Object.entries(spenders).map(([slug, pids]) => ({ slug, pids }));
    const at = (seconds: number) =>
      processes.map(([type, cores], pid) => ({
        pid,
        type,
        cpu: { cumulativeCPUUsage: 50 + cores * seconds },
      }));
    expect(Object.values(meter.read(listed, at(0), 1000))).toEqual(listed.map(() => 0));
    return meter.read(listed, at(2), 3000);
  }

  test("charges a wallpaper for its share of composing, and not for an app's", () => {
    const costs = measure({ one: [0] }, [
      ['Tab', 0.25],
      ['Tab', 0.75],
      ['GPU', 0.5],
      ['Browser', 1],
    ]);
    expect(costs).toEqual({ one: 0.375 });
  });

  test('counts a process once, however many frames or bundles are in it', () => {
    expect(measure({ one: [0, 0], two: [0] }, [['Tab', 0.5]])).toEqual({ one: 0.25, two: 0.25 });
  });
});

describe('a running wallpaper', () => {
  const rig = useRig();

  /** "one" costs this at 30 frames a second, and `fixed` whatever is lowered. */
  async function start(cores: number, fixed = 0) {
    const budget = new Budget(rig.stages, rig.preferences, rig.system);
    rig.wallpapers.start((error) => rig.unexpected.push(error));
    rig.wallpapers.retried.on(() => budget.retry());
    await rig.wallpapers.set('one', null);
    const [{ page }] = rig.opened;
    const settings = () => page.sent('settings').at(-1).body;
    budget.start(() => ({ one: settings().paused ? 0 : fixed + (cores * settings().maxFps) / 30 }));
    return { budget, page, settings };
  }

  test('is slowed, is remembered as heavy, and has its rate back when the budget is raised', async () => {
    const { budget, settings } = await start(0.9);
    await pass(MINUTE);
    expect(settings()).toMatchObject({
      maxFps: 15,
      videoSpeed: 0.5,
      renderScale: 1,
      paused: false,
    });
    expect(budget.status()).toMatchObject({ limit: 0.5, costs: { one: 0.45 }, maxFps: 15 });
    expect(isHeavy('one', rig.preferences.current)).toBe(true);
    rig.preferences.update({ budget: 1 });
    expect(settings()).toMatchObject({ maxFps: 30, videoSpeed: 1 });
    expect(isHeavy('one', rig.preferences.current)).toBe(false);
  });

  test('keeps to the lower budget on battery, and only then', async () => {
    const { settings } = await start(0.4);
    rig.preferences.update({ onBattery: 'run' });
    rig.electron.powerMonitor.emit('on-battery');
    await pass(MINUTE);
    expect(settings().maxFps).toBe(15);
    rig.electron.powerMonitor.emit('on-ac');
    await pass(MINUTE);
    expect(settings().maxFps).toBe(30);
  });

  test('that cannot fit gives up its process at once, even if it was covered, and that is said once', async () => {
    const { budget, page, settings } = await start(0, 1);
    const notify = vi.fn();
    announceTooHeavy(
      { library: rig.library, budget, windows: { hasMainWindow: false } },
      {},
      notify,
    );
    await pass(MINUTE);
    expect(rig.wallpapers.status().displays[0].pausedBy).toBe('budget');
    expect(page.loads.at(-1)).toContain('dozing');

    await rig.wallpapers.control('resume');
    expect(settings()).toMatchObject({ paused: false, maxFps: 30, renderScale: 1 });
    page.arrive(page.loads[0]);
    await pass(SECOND);
    rig.cover();
    const loads = page.loads.length;
    rig.stages.lower({ maxFps: null, renderScale: 1, stills: ['one'] });
    budget.stilled.emit('one');
    await pass(1);
    expect(page.loads.length).toBeGreaterThan(loads);
    expect(notify.mock.calls).toMatchObject([[{ title: 'One is too heavy' }]]);
  });
});
