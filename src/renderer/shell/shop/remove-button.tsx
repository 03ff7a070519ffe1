import { useSignal } from '@preact/signals';
import { Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import { isContainerApp } from '../../../shared/container';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { removeBundle } from '../uses';

interface BundleButtonProps {
  bundle: Bundle;
  isCompact?: boolean;
}

export function RemoveButton({ bundle, isCompact }: BundleButtonProps): JSX.Element {
  const services = useServices();
  return (
    <CarefulButton
      label="Remove"
      isCompact={isCompact}
      question={`Remove ${bundle.manifest.name}?`}
      consequence="Whatever it has saved is kept, and comes back if you install it again."
      act={() => removeBundle(services, bundle).then(() => (services.shop.inspected.value = null))}
    />
  );
}

export function ClearDataButton({ bundle }: BundleButtonProps): JSX.Element {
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
  isCompact?: boolean;
}

function CarefulButton({
  label,
  question,
  consequence,
  act,
  isCompact,
}: CarefulButtonProps): JSX.Element {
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
      {isCompact ? (
        <IconButton icon={Trash2} label={label} onClick={ask} />
      ) : (
        <Button kind="danger" onClick={ask}>
          {label}
        </Button>
      )}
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
