import * as PIXI from 'pixi.js';
import { collectGarbage } from './collect-garbage';

const PLAIN_ROOT = {
  pivot: 0,
  origin: 0,
  renderable: true,
  alpha: 1,
  tint: 0xffffff,
  blendMode: 'normal',
  filters: null,
  filterArea: undefined,
  mask: null,
  sortableChildren: false,
  onRender: null,
};

/**
 * Published scenes free nothing. This lets go of their things without destroying any, since a
 * scene may have kept a texture or a shape for its next run.
 */
export async function releaseScene(app: PIXI.Application, wallpaperUrl: string): Promise<void> {
  // The root is reset rather than replaced: Pixi keeps each root's batches for ever.
  const { stage } = app;
  stage.removeChildren().forEach(unload);
  stage.removeAllListeners();
  stage.cacheAsTexture(false);
  Object.assign(stage, PLAIN_ROOT);
  // Only now, since it would move the root to make up for a pivot.
  stage.setFromMatrix(PIXI.Matrix.IDENTITY);

  const { cache, loader } = PIXI.Assets;
  const loading = loader.promiseCache[wallpaperUrl];
  Reflect.deleteProperty(loader.promiseCache, wallpaperUrl);
  if (cache.has(wallpaperUrl)) cache.remove(wallpaperUrl);
  const wallpaper: unknown = await loading?.promise.catch(() => undefined);
  if (wallpaper instanceof PIXI.Texture) (wallpaper as PIXI.Texture).source.unload();
  await unloadVideos();
  collectGarbage();
}

/** A loaded video starts by itself only once, so the scene's next run must load it afresh. */
async function unloadVideos(): Promise<void> {
  const { cache, loader } = PIXI.Assets;
  const isVideo = (asset: unknown): boolean =>
    asset instanceof PIXI.Texture && asset.source instanceof PIXI.VideoSource;
  const videos = Object.keys(loader.promiseCache).filter(
    (url) => cache.has(url) && isVideo(cache.get(url)),
  );
  await PIXI.Assets.unload(videos);
}

function unload(node: PIXI.Container): void {
  if (node.destroyed) return;
  if (node instanceof PIXI.Graphics) node.context.unload();
  if (node instanceof PIXI.ViewContainer) node.unload();
  node.children.forEach(unload);
}
