import type { JSX } from 'preact';
import { useServices } from '../services';
import { finishSwitching, switcherChoice } from '../shortcuts';
import { IconTile } from '../ui/icon-tile';
import './windows.css';

/** Shows while Control is held after Ctrl+Tab. It leaves the focus alone, so the keys keep coming. */
export function Switcher(): JSX.Element | null {
  const services = useServices();
  const { windows, overlays } = services;
  const chosen = switcherChoice(services);
  if (!chosen) return null;
  return (
    <div class="switcher" role="listbox" aria-label="Open windows">
      {windows.shown.value.toReversed().map(({ id, title, app, glyph }, steps) => (
        <div
          key={id}
          role="option"
          aria-selected={id === chosen}
          onClick={() => {
            overlays.switcherSteps.value = steps;
            finishSwitching(services);
          }}
        >
          <IconTile bundle={app} glyph={glyph} />
          <span class="one-line">{title}</span>
        </div>
      ))}
    </div>
  );
}
