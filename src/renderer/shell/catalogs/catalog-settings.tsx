import { useSignal } from '@preact/signals';
import { RefreshCw, Trash2 } from 'lucide-preact';
import type { JSX, TargetedSubmitEvent } from 'preact';
import type { CatalogInfo } from '../../../shared/catalog';
import { messageOf } from '../../../shared/errors';
import { useServices } from '../services';
import { Section } from '../settings/section';
import { Button, IconButton } from '../ui/button';

export function CatalogSettings(): JSX.Element {
  const { catalogs } = useServices();
  return (
    <Section title="Catalogs">
      {catalogs.state.value.catalogs.map((info) => (
        <CatalogRow key={info.name} info={info} canRemove />
      ))}
      <AddCatalog />
    </Section>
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
    ? `${count} bundles, read ${new Date(fetchedAt).toLocaleString()}`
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
    catalogs.add(read('address'), read('key') || null).then(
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
        placeholder="https:// address, or a folder"
        required
      />
      <input class="field" name="key" aria-label="Public key" placeholder="Public key (optional)" />
      <Button type="submit">Add catalog</Button>
      {problem.value && <p role="alert">{problem}</p>}
    </form>
  );
}
