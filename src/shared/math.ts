/** `lowest` wins where the two limits cross. */
export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

export function lerp(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}
