import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Puts off costly work until its element first scrolls into view. */
export function useWhenSeen<Seen extends Element>(
  work: (element: Seen) => void,
  key: string,
): RefObject<Seen> {
  const ref = useRef<Seen>(null);
  useEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      work(element);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [key]);
  return ref;
}
