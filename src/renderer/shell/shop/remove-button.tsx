import { useSignal } from '@preact/signals';
import { Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { removeBundle } from '../uses';

export function RemoveButton({ bundle }: { bundle: Bundle }): JSX.Element {
  const services = useServices();
  const isAsking = useSignal(false);
  const cancel = (): void => void (isAsking.value = false);
  const actions = (
    <>
      <Button onClick={cancel}>Cancel</Button>
      <Button kind="danger" type="submit">
        Remove
      </Button>
    </>
  );
  return (
    <>
      <IconButton icon={Trash2} label="Remove" onClick={() => (isAsking.value = true)} />
      {isAsking.value && (
        <Sheet
          title={`Remove ${bundle.manifest.name}?`}
          actions={actions}
          onCancel={cancel}
          onSubmit={() => void removeBundle(services, bundle).finally(cancel)}
        >
          <p>Whatever it has saved is kept, and comes back if you install it again.</p>
        </Sheet>
      )}
    </>
  );
}
