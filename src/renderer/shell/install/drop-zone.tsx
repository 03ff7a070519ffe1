import { useSignal } from '@preact/signals';
import { PackagePlus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { isWebAddress } from '../../../shared/urls';
import { useServices } from '../services';
import './install.css';

const isLink = ({ dataTransfer }: DragEvent): boolean =>
  dataTransfer?.types.includes('text/uri-list') ?? false;

/** Takes files dropped on the shell itself. Frames relay their own. */
export function DropZone(): JSX.Element {
  const { bridge, installs } = useServices();
  const isOver = useSignal(false);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = (
      name: 'dragover' | 'dragleave' | 'drop',
      listener: (event: DragEvent) => void,
    ): void => addEventListener(name, listener, { signal: listening.signal });
    on('dragover', (event) => {
      isOver.value = event.dataTransfer?.types.includes('Files') ?? false;
      if (isOver.value || isLink(event)) event.preventDefault();
    });
    on('dragleave', ({ relatedTarget }) => {
      if (!relatedTarget || (relatedTarget as Element).matches('.frame')) isOver.value = false;
    });
    on('drop', (event) => {
      event.preventDefault();
      isOver.value = false;
      const files = [...(event.dataTransfer?.files ?? [])];
      const link = files.length === 0 && isLink(event) && event.dataTransfer?.getData('url');
      // It is refused, with the reason.
      if (link && isWebAddress(link)) void bridge.offerPath(link);
      else void installs.offer(files);
    });
    return () => listening.abort();
  }, []);

  return (
    <div class="drop-zone" hidden={!isOver.value}>
      <PackagePlus size={40} />
      Drop a picture, a video, a folder or a .wp file
    </div>
  );
}
