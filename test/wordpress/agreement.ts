import { expect, test } from 'vitest';
import { CASES } from './cases';
import { titleOf } from './replay';

type Replies = Map<string, unknown>;

/** A case that is known to differ must still differ, so that the list of them stays true. */
export function testAgreement(replies: () => { ours: Replies; theirs: Replies }) {
  test.each(CASES.map((sent) => [titleOf(sent), sent.differs] as const))('%s', (title, differs) => {
    const { ours, theirs } = replies();
    expect(theirs.has(title)).toBe(true);
    if (differs) expect(ours.get(title)).not.toEqual(theirs.get(title));
    else expect(ours.get(title)).toEqual(theirs.get(title));
  });

  test('at least 95% of at least 150 different cases agree', () => {
    expect(replies().ours.size).toBe(CASES.length);
    expect(CASES.length).toBeGreaterThanOrEqual(150);
    expect(CASES.filter(({ differs }) => differs).length / CASES.length).toBeLessThanOrEqual(0.05);
  });
}
