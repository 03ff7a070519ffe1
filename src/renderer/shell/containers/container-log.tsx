import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../shared/errors';
import { useServices } from '../services';
import './containers.css';

const BETWEEN_READS_MS = 1500;
const NEAR_THE_END_PX = 24;

/** Follows the log while it is on show and the server runs, unless the user has scrolled back. */
export function ContainerLog({ slug }: { slug: string }): JSX.Element {
  const { bridge, model } = useServices();
  const { state, url } = model.containerStatus(slug);
  const [log, setLog] = useState<string>();
  const element = useRef<HTMLPreElement>(null);
  const isAtEnd = useRef(true);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isShown = true;
    async function read(): Promise<void> {
      const latest = await bridge.containerLog(slug).catch(messageOf);
      if (!isShown) return;
      setLog(latest);
      if (url) timer = setTimeout(() => void read(), BETWEEN_READS_MS);
    }
    void read();
    return () => {
      isShown = false;
      clearTimeout(timer);
    };
  }, [slug, state, url]);
  useLayoutEffect(() => {
    if (isAtEnd.current) element.current?.scrollTo(0, element.current.scrollHeight);
  }, [log]);

  return (
    <pre
      ref={element}
      class="container-log"
      role="log"
      aria-label="Log"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
        (isAtEnd.current = scrollHeight - scrollTop - clientHeight < NEAR_THE_END_PX)
      }
    >
      {log === '' ? 'Its log is empty.' : log}
    </pre>
  );
}
