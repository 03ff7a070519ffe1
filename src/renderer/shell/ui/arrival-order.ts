import { useRef } from 'preact/hooks';

/** Moving a frame in the document reloads it, so its holder keeps its place and CSS does the rest. */
export function useArrivalOrder(ids: string[]): string[] {
  const order = useRef<string[]>([]);
  order.current = [...new Set([...order.current, ...ids])].filter((id) => ids.includes(id));
  return order.current;
}
