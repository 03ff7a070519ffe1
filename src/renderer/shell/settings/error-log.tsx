import type { JSX } from 'preact';
import type { LoggedProblem } from '../../../shared/activity';
import { useServices } from '../services';
import { Button } from '../ui/button';

export function ErrorLog(): JSX.Element {
  const { model, bridge } = useServices();
  const errors = model.errors.value.toSorted((a, b) => a.source.localeCompare(b.source));

  return (
    <>
      <div class="settings-row">
        <span class="grow soft">
          {errors.length > 0
            ? 'By source, since Oddshell started.'
            : 'Nothing has had an error since Oddshell started.'}
        </span>
        {errors.length > 0 && <Button onClick={() => void bridge.clearErrors()}>Clear</Button>}
      </div>
      {errors.map((error) => (
        <ErrorRow key={error.source + error.message} error={error} />
      ))}
    </>
  );
}

export function ErrorRow({
  error: { source, message, at, count },
}: {
  error: LoggedProblem;
}): JSX.Element {
  return (
    <div class="settings-row log-row">
      <div class="grow">
        <code>{source}</code>
        <p>{message}</p>
      </div>
      <small class="soft">
        {count > 1 && `${count}× · `}
        {new Date(at).toLocaleTimeString()}
      </small>
    </div>
  );
}
