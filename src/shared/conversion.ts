// Videos that are converted as they are installed, because Chromium would not play them rightly.

/** What a video asks of a computer, where that differs from one to the next. */
export interface VideoNeeds {
  /** As in a media type's `codecs`. */
  codec: string;
  width: number;
  height: number;
  isHdr: boolean;
}

export type CanPlay = (needs: VideoNeeds) => Promise<boolean>;

export interface ConversionProgress {
  fileName: string;
  /** From 0 to 1, or null if the video does not say how long it is. */
  done: number | null;
}

export function describeProgress({ fileName, done }: ConversionProgress): string {
  return `Converting ${fileName}…${done === null ? '' : ` ${Math.floor(100 * done)}%`}`;
}
