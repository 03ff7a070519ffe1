import { TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useServices } from '../services';
import { IconButton } from '../ui/button';
import './dev.css';

/** Lies over whatever holds it, and shows what has gone wrong with that bundle since the last save. */
export function DevErrors({ slug }: { slug: string }): JSX.Element | null {
  const { dev } = useServices();
  const state = dev.state.value;
  if (state?.slug !== slug || state.errors.length === 0) return null;
  const dismiss = (): void => void (dev.state.value = { ...state, errors: [] });
  return (
    <div class="dev-errors" role="alert" aria-label="Errors in your bundle">
      <div class="row">
        <TriangleAlert size={16} />
        <strong class="grow">Save a fix to try again</strong>
        <IconButton icon={X} label="Dismiss" onClick={dismiss} />
      </div>
      {state.errors.map(({ file, line, message, excerpt }, index) => (
        <div key={index}>
          {file && (
            <code>
              {file}:{line}
            </code>
          )}
          <p>{message}</p>
          {excerpt && <pre>{excerpt}</pre>}
        </div>
      ))}
    </div>
  );
}
