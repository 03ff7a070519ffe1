import { Eye } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Bundle } from '../../../shared/bundle';
import { APPLIED_AS } from '../model';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';
import { isInUse, startUsing } from '../uses';

export function PreviewButton({ bundle }: { bundle: Bundle }): JSX.Element | null {
  const services = useServices();
  const { slug, type } = bundle.manifest;
  if (!(type in APPLIED_AS) || !bundle.enabled || isInUse(services, bundle)) return null;
  return (
    <IconButton
      icon={Eye}
      label="Preview"
      onClick={() => (services.model.previewed.value = slug)}
    />
  );
}

/** While this shows, the windows are out of the way and nothing has been saved. */
export function PreviewBar(): JSX.Element | null {
  const services = useServices();
  const { model } = services;
  const bar = useRef<HTMLDivElement>(null);
  const slug = model.previewed.value;
  const bundle = model.find(slug);
  const cancel = (): void => void (model.previewed.value = null);

  useEffect(() => {
    if (slug === null) return undefined;
    if (!bundle) return cancel();
    const before = document.activeElement as HTMLElement | null;
    bar.current?.querySelector<HTMLElement>('[data-kind=primary]')?.focus();
    return () => before?.focus();
  }, [slug, bundle?.revision]);

  if (!bundle) return null;
  return (
    <div
      ref={bar}
      class="preview-bar row"
      role="group"
      aria-label="Preview"
      onKeyDown={({ key }) => key === 'Escape' && cancel()}
    >
      <Eye size={18} />
      <span class="one-line">
        Previewing <strong>{bundle.manifest.name}</strong>
      </span>
      <Button onClick={cancel}>Cancel</Button>
      <Button kind="primary" onClick={() => startUsing(services, bundle)}>
        Keep
      </Button>
    </div>
  );
}
