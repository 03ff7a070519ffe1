// Lets the main process tell slow work on this page from work that has stalled.

let steps = 0;

export function noteStep(): void {
  steps += 1;
}

export function stepsTaken(): number {
  return steps;
}
