import { CROSSFADE_MS } from '../../shared/crossfade';

/** Covers the stage with a copy of what it shows, and gives a way to fade that out. */
export function holdPicture(layers: HTMLCanvasElement[]): (isInstant: boolean) => void {
  const size = { width: innerWidth || 1, height: innerHeight || 1 };
  const copy = Object.assign(document.createElement('canvas'), size);
  for (const layer of layers.filter(({ hidden }) => !hidden)) {
    copy.getContext('2d')?.drawImage(layer, 0, 0, size.width, size.height);
  }
  document.body.append(copy);
  return (isInstant) => {
    copy.animate({ opacity: [1, 0] }, isInstant ? 0 : CROSSFADE_MS).onfinish = () => {
      copy.remove();
      // Frees its pixels now, not at some later collection.
      copy.width = 0;
    };
  };
}
