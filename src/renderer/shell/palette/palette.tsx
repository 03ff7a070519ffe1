import { useSignal } from '@preact/signals';
import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useServices } from '../services';
import { IconTile } from '../ui/icon-tile';
import { dismissedBy, useModal } from '../ui/modal';
import { findEntries, type Entry } from './entries';
import './palette.css';

const MOST_SHOWN = 50;
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

export function Palette(): JSX.Element | null {
  return useServices().overlays.isPaletteOpen.value ? <OpenPalette /> : null;
}

function OpenPalette(): JSX.Element {
  const services = useServices();
  const { overlays } = services;
  const dialog = useModal();
  const query = useSignal('');
  const selected = useSignal(0);
  const entries = findEntries(services, query.value.trimStart()).slice(0, MOST_SHOWN);
  const close = (): void => void (overlays.isPaletteOpen.value = false);

  useEffect(() => {
    dialog.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [selected.value]);

  function choose(entry: Entry | undefined): void {
    if (!entry) return;
    dialog.current?.close();
    close();
    entry.run();
    overlays.ranCommand.emit();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step || event.key === 'Enter') event.preventDefault();
    if (step) selected.value = (selected.value + step + entries.length) % entries.length || 0;
    if (event.key === 'Enter') choose(entries[selected.value]);
  }

  return (
    <dialog ref={dialog} class="palette themed" aria-label="Search and run" {...dismissedBy(close)}>
      <label class="palette-field row">
        <Search size={18} />
        <input
          class="grow"
          role="combobox"
          aria-label="Search and run"
          aria-expanded
          aria-controls="palette-list"
          aria-activedescendant={entries.length > 0 ? `palette-${selected.value}` : undefined}
          placeholder="Find a wallpaper, an app, a setting or an action"
          autofocus
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => {
            query.value = currentTarget.value;
            selected.value = 0;
          }}
        />
        <kbd>Esc</kbd>
      </label>
      <ul id="palette-list" role="listbox" aria-label="Results" hidden={entries.length === 0}>
        {entries.map((entry, index) => (
          <li
            key={`${entry.note} ${entry.bundle?.manifest.slug ?? entry.label}`}
            id={`palette-${index}`}
            class="row"
            role="option"
            aria-selected={index === selected.value}
            onPointerMove={() => (selected.value = index)}
            onClick={() => choose(entry)}
          >
            {entry.bundle ? <IconTile bundle={entry.bundle} /> : <entry.icon />}
            <span class="grow one-line">{entry.label}</span>
            <small class="soft one-line">{entry.note}</small>
          </li>
        ))}
      </ul>
      {entries.length === 0 && (
        <p class="soft">Nothing matches. Try fewer letters, or look in the Shop.</p>
      )}
    </dialog>
  );
}
