import { ChevronDown } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Action } from '../overlays';
import { useServices } from '../services';
import { Button } from '../ui/button';
import type { Places } from './places';

/** What a user most likely wants, with the other choices in a menu beside it. */
export function MainButton({ main, others }: Pick<Places, 'main' | 'others'>): JSX.Element {
  const { overlays } = useServices();
  const kind = main.isUndo ? 'plain' : 'primary';
  return (
    <span class="split-button">
      <Button kind={kind} onClick={() => void main.run()}>
        {main.label}
      </Button>
      {others.length > 0 && (
        <button
          class="button"
          type="button"
          data-kind={kind}
          aria-label="More choices"
          aria-haspopup="menu"
          title="More choices"
          onClick={(event) => overlays.showMenu(event, others)}
        >
          <ChevronDown size={15} />
        </button>
      )}
    </span>
  );
}

export function ActionButton({ label, icon, run }: Action): JSX.Element {
  return (
    <Button icon={icon} onClick={() => void run()}>
      {label}
    </Button>
  );
}
