// The page of main/shell/find-bar.ts, which does the searching.
import { signal } from '@preact/signals';
import { ChevronDown, ChevronUp, X } from 'lucide-preact';
import { render, type JSX } from 'preact';
import type { FindRequest, FindResult } from '../../shared/page-tools';

const BUTTONS = [
  { action: 'previous', label: 'Previous match', Icon: ChevronUp },
  { action: 'next', label: 'Next match', Icon: ChevronDown },
  { action: 'close', label: 'Close', Icon: X },
] as const;

const text = signal('');
const result = signal<FindResult['body']>();

function ask(action: FindRequest['action']): void {
  postMessage({ action, text: text.value } satisfies FindRequest, '*');
}

function Bar(): JSX.Element {
  const found = text.value === '' ? undefined : result.value;
  return (
    <search>
      <input
        aria-label="Find in app"
        placeholder="Find in app"
        onInput={({ currentTarget }) => {
          text.value = currentTarget.value;
          ask('search');
        }}
        onKeyDown={({ key, shiftKey, isComposing }) => {
          if (key === 'Enter' && !isComposing) ask(shiftKey ? 'previous' : 'next');
        }}
      />
      <output>{found && (found.total ? `${found.current} of ${found.total}` : 'No match')}</output>
      {BUTTONS.map(({ action, label, Icon }) => (
        <button key={action} aria-label={label} title={label} onClick={() => ask(action)}>
          <Icon size={16} />
        </button>
      ))}
    </search>
  );
}

addEventListener('message', ({ data }: MessageEvent<Partial<FindResult>>) => {
  if (data.body) result.value = data.body;
});
addEventListener('keydown', ({ key }) => key === 'Escape' && ask('close'));
render(<Bar />, document.body);
document.querySelector('input')?.focus();
