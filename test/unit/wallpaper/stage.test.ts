import { describe, expect, test, vi } from 'vitest';
import { FakePage, MINUTE, pass, SECOND, useRig } from './rig';

const rig = useRig();
const showing = (slug: string, pace = {}) => rig.stages.showing(rig.stages.get(slug), pace);
const unseen = (slug: string) => ({ ...showing(slug, { paused: true }), isUnseen: true });

function starting() {
  const page = new FakePage();
  const stage = rig.stageOn(page, showing('one'));
  page.arrive();
  return { page, stage };
}

function running() {
  const { page, stage } = starting();
  page.run();
  return { page, stage };
}

describe('forged messages', () => {
  test('change nothing, and cost nothing', () => {
    const { page, stage } = running();
    const changed = vi.fn();
    stage.changed.on(changed);
    const posts = page.posts.length;
    for (let n = 0; n < 100; n++) {
      page.run();
      page.heard.emit({ oddshell: 'ready' });
      page.heard.emit('nonsense');
    }
    expect(changed).not.toHaveBeenCalled();
    expect(page.posts).toHaveLength(posts);
    expect(page.sent('launch')).toHaveLength(1);
  });

  test('are throttled, and a flood of one kind does not hide a failure', () => {
    const { page, stage } = starting();
    for (let n = 0; n < 100; n++) page.run('another');
    page.run();
    expect(stage.state).toBe('starting');
    page.fail();
    expect(stage.state).toBe('failed');
  });

  test('cannot blame a scene that was never there, to be reloaded without end', () => {
    const { page, stage } = running();
    page.fail('another');
    page.arrive();
    expect(stage.state).toBe('failed');
    expect(page.sent('launch')).toHaveLength(1);
  });

  test('are not heard from a document that is being replaced', () => {
    const { page, stage } = running();
    stage.retry();
    page.fail();
    expect(stage.state).toBe('loading');
  });
});

describe('a scene that is replaced', () => {
  test('loses its process if it does not leave, and the next is not blamed', async () => {
    const { page, stage } = running();
    stage.show({ ...showing('two'), renderer: 'webgl' });
    await pass(6 * SECOND);
    expect(page.kills).toBe(1);
    page.arrive();
    page.run();
    await pass(MINUTE);
    expect([stage.state, page.kills, rig.problems]).toEqual(['running', 1, []]);
  });

  test.each([
    ['swallows the launch', () => pass(31 * SECOND)],
    ['hangs', (page: FakePage) => (page.hung.emit(), pass(SECOND))],
    ['throws', (page: FakePage) => page.fail(rig.stages.get('one').revision)],
  ])('gives the next a fresh document if it %s', async (_, misbehave) => {
    const { page, stage } = running();
    stage.show(showing('two'));
    await misbehave(page);
    expect(stage.state).toBe('loading');
    page.arrive();
    page.run();
    expect([stage.state, rig.problems]).toEqual(['running', []]);
  });

  test('is not mistaken for the next when its load arrives late', () => {
    const page = new FakePage();
    const stage = rig.stageOn(page, showing('one'));
    stage.show({ ...showing('two'), renderer: 'webgl' });
    page.arrive(page.loads[0]);
    expect(page.sent('launch')).toEqual([]);
    page.arrive();
    expect(page.sent('launch')).toHaveLength(1);
  });
});

describe('a scene that fails', () => {
  test('tells whoever waits why', async () => {
    const { page, stage } = starting();
    const waiting = stage.untilRunning();
    page.fail();
    await expect(waiting).rejects.toMatchObject({
      code: 'uncaught_error',
      message: 'Out of paint',
    });
  });

  test('by never starting is given up on, however often it reloads', async () => {
    const { page, stage } = starting();
    const waiting = stage.untilRunning().catch(({ code }) => code);
    for (let n = 0; n < 3; n++) {
      page.arrive();
      await pass(10 * SECOND);
    }
    expect(await waiting).toBe('never_mounted');
    await pass(60 * MINUTE);
    expect([stage.state, rig.problems.length, vi.getTimerCount()]).toEqual(['failed', 4, 0]);
  });

  test('by hanging loses its process, and keeps its still', async () => {
    const { page, stage } = running();
    page.hung.emit();
    await pass(SECOND);
    page.arrive();
    expect([stage.message, page.kills]).toEqual(['It stopped responding.', 1]);
    expect(page.sent('launch')).toHaveLength(1);
  });

  test('by crashing is tried three more times', async () => {
    const { page, stage } = running();
    page.isWilling = true;
    const states = [];
    for (let n = 0; n < 4; n++) {
      page.crashed.emit();
      await pass(10 * SECOND);
      states.push(stage.state);
    }
    expect(states).toEqual(['running', 'running', 'running', 'failed']);
  });

  test('by losing its window frees whoever waits, and leaves no timer', async () => {
    const { page, stage } = starting();
    const waiting = stage.untilRunning();
    page.close();
    await expect(waiting).rejects.toThrow('Its window was closed');
    stage.show(showing('two'));
    expect([stage.state, page.vigilance, vi.getTimerCount()]).toEqual(['failed', 'none', 0]);
  });
});

describe('a paused scene', () => {
  test('is still watched, until it dozes', async () => {
    const { page, stage } = running();
    page.isWilling = true;
    stage.show(unseen('one'));
    expect(page.vigilance).toBe('light');
    await pass(3 * MINUTE);
    expect(page.loads.slice(1)).toEqual(['data:,', expect.stringContaining('dozing')]);
    expect([stage.state, page.vigilance]).toEqual(['running', 'none']);
  });

  test('cannot refuse to doze', async () => {
    const { page, stage } = running();
    stage.show(unseen('one'));
    await pass(3 * MINUTE + 6 * SECOND);
    page.arrive();
    page.arrive();
    expect(page.loads.at(-1)).toContain('dozing');
    expect([page.kills, rig.problems]).toEqual([1, []]);
  });

  test('that is changed while it dozes off is launched afterwards', async () => {
    const { page, stage } = running();
    stage.show(unseen('one'));
    await pass(3 * MINUTE);
    stage.show(showing('two'));
    page.posts = [];
    page.arrive();
    page.arrive();
    expect(page.sent('launch')).toMatchObject([{ body: { manifest: { slug: 'two' } } }]);
  });
});

describe('a change of page', () => {
  const onAnotherPage = (given = showing('two')) => ({ ...given, renderer: 'webgl' as const });

  test.each(['run', 'fail'] as const)('is covered until the next scene settles: %s', (outcome) => {
    const { page, stage } = running();
    stage.show(onAnotherPage());
    page.arrive();
    expect(page.isCovered).toBe(true);
    page[outcome]();
    expect(page.isCovered).toBe(false);
  });

  test('is not covered where nobody can see it', () => {
    const { page, stage } = running();
    stage.show(onAnotherPage(unseen('two')));
    expect(page.isCovered).toBe(false);
  });
});

test('the first thing that a page goes without is named, until it starts again', () => {
  const { page, stage } = running();
  for (const name of ['words of its own', 'localhost:3000', 'localhost:4000'])
    page.heard.emit({ oddshell: 'missing', kind: 'server', name });
  expect(stage.message).toContain('a server at localhost:3000.');
  expect([stage.state, stage.blockedHost]).toEqual(['running', null]);
  stage.retry();
  expect(stage.message).toBeNull();
});
