import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useServices } from '../services';

/** Brings an element into view, and gives its first control the keyboard, when the user asks for it by name. */
export function useSought<Holder extends Element>(label: string): RefObject<Holder> {
  const { shop } = useServices();
  const holder = useRef<Holder>(null);
  const isSought = shop.sought.value === label;
  useEffect(() => {
    const element = holder.current;
    if (!isSought || !element) return;
    shop.sought.value = null;
    element.closest('details')?.setAttribute('open', '');
    element.scrollIntoView({ block: 'center' });
    element.querySelector<HTMLElement>('input, select, button')?.focus({ preventScroll: true });
  }, [isSought]);
  return holder;
}
