import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import { isContainerApp } from '../../../shared/container';
import { importedOf } from '../../../shared/imported';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { removeBundle } from '../uses';

export function RemoveButton({ bundles }: { bundles: Bundle[] }): JSX.Element {
  const services = useServices();
  const [only] = bundles.length === 1 ? bundles : [];
  const areOwn = bundles.every(({ manifest }) => importedOf(manifest));
  async function remove(): Promise<void> {
    for (const bundle of bundles) {
      await removeBundle(services, bundle);
      services.shop.choose(bundle.manifest.slug, false);
    }
    services.shop.inspected.value = null;
  }
  return (
    <CarefulButton
      label="Remove"
      question={`Remove ${only?.manifest.name ?? `these ${bundles.length}`}?`}
      consequence={
        areOwn
          ? "Only Oddshell's copy is deleted. Your original is not touched."
          : `Whatever ${only ? 'it has' : 'they have'} saved is kept, and comes back with a new install.`
      }
      act={remove}
    />
  );
}

export function ClearDataButton({ bundle }: { bundle: Bundle }): JSX.Element {
  const { bridge, notices } = useServices();
  const { slug, name } = bundle.manifest;

  async function clear(): Promise<void> {
    await bridge.clearData(slug);
    notices.show({ text: `${name}'s data is cleared.`, tone: 'success' });
  }

  return (
    <CarefulButton
      label="Clear data"
      question={`Clear ${name}'s data?`}
      consequence={`${isContainerApp(bundle) ? 'What its page has saved, but nothing in your folders,' : 'Everything that it has saved'} is deleted, and cannot be brought back. It stays installed.`}
      act={clear}
    />
  );
}

interface CarefulButtonProps {
  label: string;
  question: string;
  consequence: string;
  act: () => Promise<unknown>;
}

function CarefulButton({ label, question, consequence, act }: CarefulButtonProps): JSX.Element {
  const isAsking = useSignal(false);
  const ask = (): void => void (isAsking.value = true);
  const cancel = (): void => void (isAsking.value = false);
  const actions = (
    <>
      <Button onClick={cancel}>Cancel</Button>
      <Button kind="danger" type="submit">
        {label}
      </Button>
    </>
  );
  return (
    <>
      <Button kind="danger" onClick={ask}>
        {label}
      </Button>
      {isAsking.value && (
        <Sheet
          title={question}
          actions={actions}
          onCancel={cancel}
          onSubmit={() => void act().finally(cancel)}
        >
          <p>{consequence}</p>
        </Sheet>
      )}
    </>
  );
}
