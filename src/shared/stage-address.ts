import type { BundleOf } from './bundle';
import type { Preferences, Renderer } from './preferences';
import { fileUrl, hostPageUrl, runningHost } from './urls';

/** With this in its address, a stage shows its still and loads no more until it is wanted. */
export const DOZING_PARAMETER = 'dozing';
export const DOZE_AFTER_MS = 3 * 60_000;

/** In place of a renderer, for an imported scene, which has no use for Pixi. */
export const PLAYER = 'player';

type WebGlChoices = Pick<Preferences, 'renderer' | 'webglScenes'>;

export function mayUseSoftwareWebGl(slug: string, choices: WebGlChoices): boolean {
  return choices.renderer === 'webgl' || choices.webglScenes.includes(slug);
}

/** `auto` is left for the stage to settle, as only a page can try WebGL. */
export function rendererFor(slug: string, choices: WebGlChoices, mayHaveGpu: boolean): Renderer {
  if (mayUseSoftwareWebGl(slug, choices)) return 'webgl';
  return mayHaveGpu ? choices.renderer : 'canvas';
}

/** The address holds what the stage needs before it can listen: its renderer, and a still to show. */
export function stageUrl(scene: BundleOf<'scene'>, renderer: Renderer): string {
  const color = scene.manifest.fallbackColor;
  const still = fileUrl(scene, scene.manifest.wallpaper);
  const address = new URLSearchParams({ renderer: drawnBy(scene, renderer), still, color });
  return `${hostPageUrl(scene)}?${address.toString()}`;
}

/** One page can go from a scene to the next only while this stays the same. */
export function stagePageKey(scene: BundleOf<'scene'>, renderer: Renderer): string {
  return [
    runningHost(scene),
    scene.internet,
    drawnBy(scene, renderer),
    renderer === 'webgl',
    // A player's page plays one wallpaper.
    scene.manifest.imported && scene.revision,
  ].join();
}

function drawnBy({ manifest }: BundleOf<'scene'>, renderer: Renderer): string {
  return manifest.imported ? PLAYER : renderer;
}

/** For each window that holds a stage. It lets a muted video leave its sound undecoded. */
export const STAGE_FEATURES = 'AudioVideoTracks';
