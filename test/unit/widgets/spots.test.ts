import { expect, test } from 'vitest';
import { treatmentOf } from '../../../src/main/os/macos/widget-rules';
import { boundsAt, freePlace, snapped, withSpot } from '../../../src/main/widgets/spots';

const screenAt = (id: number, x: number, width = 1920, height = 1080) => ({
  id,
  label: `Display ${id}`,
  bounds: { x, y: 0, width, height },
  workArea: { x, y: 30, width, height: height - 30 },
});
const [LEFT, RIGHT] = [screenAt(1, 0), screenAt(2, 1920, 2560, 1440)];
const SIZE = { width: 280, height: 150 };
const at = (x: number, y: number) => ({ ...SIZE, x, y });

test('a widget goes back to its place on the other display at an unplug, and returns', () => {
  const both = [LEFT, RIGHT] as const;
  const onLeft = withSpot([], at(100, 700), LEFT, [...both]);
  const spots = withSpot(onLeft, at(4000, 90), RIGHT, [...both]);
  expect(boundsAt(spots, SIZE, [LEFT])).toEqual(at(100, 700));
  expect(boundsAt(spots, SIZE, [...both])).toEqual(at(4000, 90));
  expect(withSpot(spots, at(2000, 90), RIGHT, [...both])).toHaveLength(2);
});

test('with no place on the display that is left, it takes the same corner of it', () => {
  const spots = withSpot([], at(4184, 46), RIGHT, [LEFT, RIGHT]);
  expect(boundsAt(spots, SIZE, [LEFT])).toEqual(at(1624, 46));
});

test('it keeps its distance from its corner when the scale doubles, and stays on the display', () => {
  const halved = screenAt(1, 0, 960, 540);
  const after = (x: number, y: number) =>
    boundsAt(withSpot([], at(x, y), LEFT, [LEFT]), SIZE, [halved]);
  expect(after(1624, 914)).toEqual(at(664, 374));
  expect(after(800, 470)).toEqual(at(680, 390));
});

test('new widgets go down the right side, and then further in', () => {
  const area = { x: 0, y: 0, width: 1000, height: 400 };
  const placed = [];
  for (let count = 0; count < 3; count += 1) placed.push(freePlace(SIZE, area, placed));
  expect(placed).toEqual([at(704, 16), at(704, 182), at(408, 16)]);
});

test.each([
  ['the corner', at(1632, 40), at(1624, 46)],
  ['a neighbour', at(506, 660), at(500, 666)],
  ['nothing', at(900, 200), at(900, 200)],
  ['the inside of the display', at(-200, 2000), at(0, 930)],
])('a drag is pulled to %s', (_, from, to) => {
  expect(snapped(from, LEFT.workArea, [at(500, 500)])).toEqual(to);
});

test('on macOS it is on every Space, stationary and out of the cycle, below or above normal windows', () => {
  expect(treatmentOf(false)).toEqual({ levelsAboveNormal: -1, behaviour: 81 });
  expect(treatmentOf(true)).toEqual({ levelsAboveNormal: 3, behaviour: 337 });
});
