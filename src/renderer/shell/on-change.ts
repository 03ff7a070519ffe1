import type { ReadonlySignal } from '@preact/signals';

/** Unlike `subscribe`, it says nothing of the value that is already there. */
export function onChange<Value>(
  source: ReadonlySignal<Value>,
  listener: (before: Value, after: Value) => void,
): void {
  let before = source.peek();
  source.subscribe((after) => {
    if (after !== before) listener(before, after);
    before = after;
  });
}
