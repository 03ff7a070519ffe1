import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { matchChoices, rechoose } from '../../../src/main/os/displays';
import { isDischarging } from '../../../src/main/os/linux-power';
import { isCovered } from '../../../src/main/os/covers';
import { paceFor } from '../../../src/shared/pause-rules';
import { temporaryFolder } from '../../support/scratch';

const rect = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });

describe('displays', () => {
  const laptop = { id: 1, label: 'Built-in', bounds: rect(0, 0, 1440, 900) };
  const left = { id: 2, label: 'Twin', bounds: rect(-1920, 0, 1920, 1080) };
  const right = { id: 3, label: 'Twin', bounds: rect(1440, 0, 1920, 1080) };
  const choices = [laptop, left, right].map((display, index) => ({ display, slug: 'abc'[index] }));
  const slugsOn = (...displays: (typeof laptop)[]) =>
    matchChoices(displays, choices).map((c) => c?.slug);

  test('are told apart after a reboot has given them new ids', () => {
    expect(slugsOn({ ...right, id: 1 }, { ...left, id: 9 }, { ...laptop, id: 3 })).toEqual([
      'c',
      'b',
      'a',
    ]);
  });

  test('keep their scene when rescaled, and a stranger gets none', () => {
    const stranger = { id: 7, label: 'Projector', bounds: rect(1152, 0, 800, 600) };
    expect(slugsOn({ ...laptop, id: 8, bounds: rect(0, 0, 1152, 720) }, stranger)).toEqual([
      'a',
      undefined,
    ]);
  });

  test('keep their choice while they are absent', () => {
    expect(rechoose([laptop], choices, () => ({ slug: 'new' })).map(({ slug }) => slug)).toEqual([
      'new',
      'b',
      'c',
    ]);
  });
});

describe('pausing', () => {
  const calm = {
    isPausedByUser: false,
    isAsleep: false,
    isLocked: false,
    isOnBattery: false,
    isCovered: false,
  };
  test.each([
    [{}, 'pause', null, 60],
    [{ isCovered: true }, 'run', 'covered', 60],
    [{ isLocked: true, isCovered: true }, 'run', 'locked', 60],
    [{ isAsleep: true }, 'run', 'asleep', 60],
    [{ isPausedByUser: true, isAsleep: true }, 'run', 'user', 60],
    [{ isOnBattery: true }, 'run', null, 60],
    [{ isOnBattery: true }, 'slow', null, 15],
    [{ isOnBattery: true }, 'pause', 'battery', 60],
  ] as const)('%j, set to %s on battery', (now, onBattery, pausedBy, maxFps) => {
    expect(paceFor({ ...calm, ...now }, { maxFps: 60, onBattery })).toMatchObject({
      pausedBy,
      maxFps,
    });
  });

  test.each([
    ['nothing', [], false],
    ['a maximised window', [rect(0, 30, 1920, 1050)], true],
    ['two tiles with gaps', [rect(8, 8, 948, 1064), rect(964, 8, 948, 1064)], true],
    ['one half', [rect(0, 0, 960, 1080)], false],
    ['a full screen on the next display', [rect(1920, 0, 1920, 1080)], false],
  ])('%s', (_, windows, covered) => {
    expect(isCovered(rect(0, 0, 1920, 1080), windows)).toBe(covered);
  });

  test("a laptop's battery counts, and a mouse's does not", () => {
    const supplies = temporaryFolder();
    const add = (name: string, facts: Record<string, string>) => {
      mkdirSync(path.join(supplies, name));
      for (const [fact, value] of Object.entries(facts))
        writeFileSync(path.join(supplies, name, fact), `${value}\n`);
    };
    add('mouse', { status: 'Discharging', scope: 'Device' });
    expect(isDischarging(supplies)).toBe(false);
    add('BAT0', { status: 'Discharging' });
    expect(isDischarging(supplies)).toBe(true);
  });
});
