/** How long one wallpaper takes to fade into another. */
export const CROSSFADE_MS = 380;
