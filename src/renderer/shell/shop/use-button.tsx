import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { isInUse, startUsing, USES } from '../uses';

/** The one thing that a user most likely wants to do with a bundle. */
export function UseButton({ bundle }: { bundle: Bundle }): JSX.Element {
  const services = useServices();
  const { slug, type } = bundle.manifest;
  const use = USES[type];
  if (!bundle.enabled) {
    return (
      <Button onClick={() => void services.bridge.setAccess(slug, { enabled: true })}>
        Enable
      </Button>
    );
  }
  if (type !== 'app' && isInUse(services, bundle)) {
    return <Button onClick={() => use.stop(services, slug)}>{use.stopLabel}</Button>;
  }
  return (
    <Button kind="primary" onClick={() => startUsing(services, bundle)}>
      {use.startLabel}
    </Button>
  );
}
