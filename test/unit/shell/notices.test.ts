import { expect, test } from 'vitest';
import { Notices } from '../../../src/renderer/shell/notices/notices';

const lasting = (text: string, app?: string) => ({ text, app, staysUntilDismissed: true });
const textsOf = (notices: Notices) => notices.shown.value.map(({ text }) => text);

test("an app's offer is made once each time its window is open, and goes with it", () => {
  const notices = new Notices();
  const offer = () => notices.offer('internet', lasting('Allow?', 'notes'));
  const close = notices.openFor('notes');
  offer();
  notices.dismiss(notices.shown.value[0]);
  offer();
  expect(textsOf(notices)).toEqual([]);

  notices.show(lasting('Its own', 'notes'));
  notices.show(lasting('Ours'));
  close();
  offer();
  notices.show(lasting('Too late', 'notes'));
  expect(textsOf(notices)).toEqual(['Ours']);

  notices.openFor('notes');
  offer();
  expect(textsOf(notices)).toEqual(['Ours', 'Allow?']);
});

test("one app's flood pushes out only its own notices", () => {
  const notices = new Notices();
  notices.openFor('noisy');
  notices.show(lasting('Ours'));
  for (const text of '12345') notices.show(lasting(text, 'noisy'));
  expect(textsOf(notices)).toEqual(['Ours', '3', '4', '5']);
});
