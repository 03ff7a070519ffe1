import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import './pointer-hint.css';

const SHOWN_MS = 5000;

/** Says how to leave a pointer lock. It is a popover, so that it shows above a full screen too. */
export function PointerHint({ name }: { name: string }): JSX.Element {
  const hint = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    hint.current?.showPopover();
    const timer = setTimeout(() => hint.current?.hidePopover(), SHOWN_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <p ref={hint} class="pointer-hint" popover="manual" role="alert">
      Press Esc to take the pointer back from {name}.
    </p>
  );
}
