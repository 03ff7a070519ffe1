import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Answer } from '../../../shared/dialog';
import type { ShellEvents } from '../../../shared/ipc';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { Sheet } from '../ui/sheet';
import './notices.css';

type Asked = ShellEvents['question'];

/** Shows the main process's questions, one at a time. */
export function QuestionSheet(): JSX.Element | null {
  const { bridge } = useServices();
  const queue = useSignal<Asked[]>([]);
  const remove = (id: string): unknown =>
    (queue.value = queue.value.filter((asked) => asked.id !== id));
  useLayoutEffect(
    () => bridge.on('question', (next) => (queue.value = [...queue.value, next])),
    [],
  );
  useLayoutEffect(() => bridge.on('questionWithdrawn', ({ id }) => remove(id)), []);

  const [question] = queue.value;
  if (!question) return null;
  const answer = (given: Answer): void => {
    remove(question.id);
    void bridge.answer(question.id, given);
  };
  return <Question key={question.id} question={question} answer={answer} />;
}

function Question(props: { question: Asked; answer: (given: Answer) => void }): JSX.Element {
  const { question, answer } = props;
  const { kind, title, message, defaultValue = '', acceptLabel, cancelLabel = 'Cancel' } = question;
  const text = useSignal(defaultValue);
  // A stray Enter may confirm what an app asks, as in a browser, but must not grant anything.
  const isGrant = acceptLabel !== undefined;
  const actions = (
    <>
      {kind !== 'alert' && <Button onClick={() => answer(null)}>{cancelLabel}</Button>}
      <Button kind="primary" type="submit" autofocus={kind !== 'prompt' && !isGrant}>
        {acceptLabel ?? 'OK'}
      </Button>
    </>
  );
  return (
    <Sheet
      title={title}
      actions={actions}
      onCancel={() => answer(null)}
      onSubmit={() => answer(text.value)}
    >
      <p class="question-text">{message}</p>
      {kind === 'prompt' && (
        <input
          class="field"
          aria-label="Your answer"
          autofocus
          value={text}
          onFocus={(event) => event.currentTarget.select()}
          onInput={(event) => (text.value = event.currentTarget.value)}
        />
      )}
    </Sheet>
  );
}
