import { part, register } from '../widget-kit';

const PHASES = {
  work: { label: 'Focus', lengthMs: 25 * 60_000, next: 'rest', done: 'Time for a rest.' },
  rest: { label: 'Rest', lengthMs: 5 * 60_000, next: 'work', done: 'Ready for another round?' },
} as const;

/** It keeps its end time, not a count, so it stays right through a restart or a sleep. */
interface Timer {
  phase: keyof typeof PHASES;
  leftMs: number;
  endsAt: number | null;
}

const fresh = (phase: Timer['phase']): Timer => ({
  phase,
  leftMs: PHASES[phase].lengthMs,
  endsAt: null,
});

register('focus-timer', (container, { storage }) => {
  container.classList.add('focus-timer');
  container.innerHTML = `<div data-part="dial"><time data-part="time" role="timer"></time></div>
    <div><p data-part="phase"></p><button data-part="toggle"></button> <button data-part="reset">Reset</button></div>`;
  let timer = (storage.get('timer') as Timer | null) ?? fresh('work');
  let nextShow: ReturnType<typeof setTimeout> | undefined;
  const leftMs = (): number => (timer.endsAt === null ? timer.leftMs : timer.endsAt - Date.now());

  function become(next: Timer): void {
    timer = next;
    storage.set('timer', timer);
    show();
  }

  function show(): void {
    const { label, lengthMs, next, done } = PHASES[timer.phase];
    clearTimeout(nextShow);
    if (leftMs() <= 0) {
      (Reflect.get(window, '__odd') as { api: { toast: (text: string) => void } }).api.toast(done);
      return become(fresh(next));
    }
    const seconds = Math.ceil(leftMs() / 1000);
    part(container, 'time').textContent =
      `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
    part(container, 'dial').style.setProperty('--left', `${(100 * leftMs()) / lengthMs}%`);
    part(container, 'phase').textContent = label;
    part(container, 'toggle').textContent = timer.endsAt === null ? 'Start' : 'Pause';
    if (timer.endsAt !== null) nextShow = setTimeout(show, leftMs() % 1000);
  }

  part(container, 'toggle').onclick = () =>
    become({
      ...timer,
      leftMs: leftMs(),
      endsAt: timer.endsAt === null ? Date.now() + leftMs() : null,
    });
  part(container, 'reset').onclick = () => become(fresh('work'));
  show();
  return () => clearTimeout(nextShow);
});
