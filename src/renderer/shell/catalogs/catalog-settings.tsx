import { useSignal } from '@preact/signals';
import { RefreshCw, Trash2 } from 'lucide-preact';
import type { JSX, TargetedSubmitEvent } from 'preact';
import type { CatalogInfo } from '../../../shared/catalog';
import { messageOf } from '../../../shared/errors';
import { countOf } from '../../../shared/format';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';

export function CatalogRows(): JSX.Element {
  const { catalogs } = useServices();
  return (
    <>
      {catalogs.state.value.catalogs.map((info) => (
        <CatalogRow key={info.name} info={info} canRemove />
      ))}
      <AddCatalog />
    </>
  );
}

export function CatalogRow({
  info,
  canRemove,
}: {
  info: CatalogInfo;
  canRemove?: boolean;
}): JSX.Element {
  const { catalogs } = useServices();
  const { name, address, isSigned, fetchedAt, count } = info;
  const isBusy = catalogs.busy.value.includes(name);
  const state = fetchedAt
    ? `${countOf(count, 'item')}, read ${new Date(fetchedAt).toLocaleString()}`
    : 'not contacted yet';
  return (
    <div class="settings-row" role="group" aria-label={name}>
      <span class="grow">
        {name} <span class="soft">· {isSigned ? `signed · ${state}` : state}</span>
        <small class="soft one-line">{address}</small>
      </span>
      <Button icon={RefreshCw} disabled={isBusy} onClick={() => void catalogs.refresh(name)}>
        {isBusy ? 'Reading…' : fetchedAt ? 'Refresh' : 'Load'}
      </Button>
      {canRemove && (
        <IconButton
          icon={Trash2}
          label="Remove catalog"
          onClick={() => void catalogs.remove(name)}
        />
      )}
    </div>
  );
}

function AddCatalog(): JSX.Element {
  const { catalogs } = useServices();
  const problem = useSignal('');

  function add(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    const read = (name: string): string => (new FormData(form).get(name) as string).trim();
    problem.value = '';
    const password = new FormData(form).get('password') as string;
    const signIn = read('username') ? { username: read('username'), password } : undefined;
    catalogs.add(read('address'), read('key') || null, signIn).then(
      () => form.reset(),
      (error: unknown) => (problem.value = messageOf(error)),
    );
  }

  return (
    <form class="settings-row settings-form" onSubmit={add}>
      <input
        class="field grow"
        name="address"
        aria-label="Catalog address"
        placeholder="https:// address, folder or container registry"
        required
      />
      <input class="field" name="key" aria-label="Public key" placeholder="Public key (optional)" />
      <Button type="submit">Add catalog</Button>
      <details>
        <summary class="soft">Sign in to a container registry</summary>
        <div class="row">
          <input
            class="field grow"
            name="username"
            aria-label="User name"
            placeholder="User name"
          />
          <input
            class="field grow"
            name="password"
            type="password"
            aria-label="Password"
            placeholder="Password or token"
          />
        </div>
        <small class="soft">Podman or Docker keeps this, as it does after its own login.</small>
      </details>
      {problem.value && <p role="alert">{problem}</p>}
    </form>
  );
}
