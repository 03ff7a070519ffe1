import { register } from '../widget-kit';

const SAVE_DELAY_MS = 300;

register('quick-note', (container, { storage }) => {
  const note = Object.assign(document.createElement('textarea'), {
    ariaLabel: 'Note',
    placeholder: 'Write something down…',
    value: (storage.get('text') as string | null) ?? '',
  });
  container.classList.add('quick-note');
  container.append(note);

  let pending: ReturnType<typeof setTimeout> | undefined;
  const save = (): void => {
    clearTimeout(pending);
    storage.set('text', note.value);
  };
  note.oninput = () => {
    clearTimeout(pending);
    pending = setTimeout(save, SAVE_DELAY_MS);
  };
  return save;
});
