const FADE_MS = 380;

/** Covers the stage with a copy of what it has just drawn, and gives a way to fade that out. */
export function holdPicture(canvas: HTMLCanvasElement): (isInstant: boolean) => void {
  const copy = document.createElement('canvas');
  copy.width = canvas.width;
  copy.height = canvas.height;
  copy.style.background = getComputedStyle(document.body).background;
  copy.getContext('2d')?.drawImage(canvas, 0, 0);
  document.body.append(copy);
  return (isInstant) => {
    copy.animate({ opacity: [1, 0] }, isInstant ? 0 : FADE_MS).onfinish = () => {
      copy.remove();
      // Frees its pixels now, not at some later collection.
      copy.width = 0;
    };
  };
}
