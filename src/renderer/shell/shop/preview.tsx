import { Eye } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { startUsing } from '../uses';
import { setWallpaper } from './set-wallpaper';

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
  const isWallpaper = bundle.manifest.type === 'scene';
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
      <Button kind={isWallpaper ? 'plain' : 'primary'} onClick={() => startUsing(services, bundle)}>
        Keep in this window
      </Button>
      {isWallpaper && (
        <Button
          kind="primary"
          onClick={() =>
            void setWallpaper(services, { slug: bundle.manifest.slug, display: null }).finally(
              cancel,
            )
          }
        >
          Set as wallpaper
        </Button>
      )}
    </div>
  );
}
