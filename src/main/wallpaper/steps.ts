/** Takes the steps in turn, and goes on past any that fails. The first failure is thrown at the end. */
export async function takeEveryStep(steps: (() => Promise<void> | void)[]): Promise<void> {
  const failures: unknown[] = [];
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}
