import { expect, test } from 'vitest';
import { HeldBack } from '../../../src/main/shell/held-back';

test('a flood of notices is cut to the latest, and pushes out nothing that matters', () => {
  const held = new HeldBack();
  const lasting = { text: 'Restored.', staysUntilDismissed: true };
  held.add('run', { slug: 'notes' });
  for (let n = 0; n < 1000; n++) {
    held.add('notice', { text: `${n} was not saved.` });
    held.add('notice', lasting);
  }
  const events = held.takeAll();
  expect(events).toHaveLength(22);
  expect(events[0]).toEqual(['run', { slug: 'notes' }]);
  expect(events.slice(-2)).toEqual([
    ['notice', { text: '999 was not saved.' }],
    ['notice', lasting],
  ]);
  expect(held.takeAll()).toEqual([]);
});
