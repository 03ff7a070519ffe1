// A picture or a video as a scene in ODD's own format, for `pack`.
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { CodedError } from '../../shared/errors';
import { hasExtension } from '../../shared/file-names';
import type { SceneManifest } from '../../shared/manifest';
import { FOREIGN_PICTURE_EXTENSIONS } from '../../shared/media-formats';
import { FIT_SETTING } from '../../shared/media-settings';
import type { Candidate } from '../formats/candidate';
import { BundleFiles, MANIFEST_FILE } from '../formats/wp/bundle-files';
import { MAX_BUNDLE_BYTES, MIB } from '../formats/wp/limits';
import { DEFAULT_PREVIEW } from '../formats/wp/types/file-rules';

/** `drawPreview` gives a WebP. It is asked only once the file is known to fit. */
export async function mediaAsBundle(
  candidate: Candidate,
  drawPreview: () => Promise<Buffer>,
): Promise<BundleFiles> {
  const { slug, name, entry, category, fallbackColor, imported } =
    candidate.manifest as SceneManifest;
  if (hasExtension(entry, FOREIGN_PICTURE_EXTENSIONS)) {
    throw new CodedError(
      'unsupported_media',
      `"${name}" is a ${imported?.format} picture, which ODD's browsers cannot show. Export it as a JPEG, or use "oddshell install", which takes it as it is.`,
    );
  }
  const [streamed] = candidate.streamed ?? [];
  if ((streamed?.sizeBytes ?? 0) > MAX_BUNDLE_BYTES) {
    throw new CodedError(
      'too_large',
      `"${name}" is too large for a .wp, which holds ${MAX_BUNDLE_BYTES / MIB} MiB. Shrink it, or use "oddshell install", which takes it as it is.`,
    );
  }
  const bytes = streamed
    ? await buffer(streamed.read())
    : (candidate.files.find(entry)?.bytes ?? Buffer.of());
  const isVideo = imported?.kind === 'video';
  // ODD takes only plain names.
  const media = `media${path.extname(entry).toLowerCase()}`;
  const { key, type, label, options, default: usual } = FIT_SETTING;
  const manifest = {
    ...{ type: 'scene', slug, name, version: '1.0.0', category, fallbackColor, entry: 'scene.js' },
    preview: DEFAULT_PREVIEW,
    wallpaper: isVideo ? DEFAULT_PREVIEW : media,
    settings: [{ key, type, label, options, default: usual }],
  };
  return new BundleFiles([
    { name: MANIFEST_FILE, bytes: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`) },
    { name: manifest.entry, bytes: Buffer.from(sceneScript(slug, media, isVideo)) },
    { name: DEFAULT_PREVIEW, bytes: await drawPreview() },
    { name: media, bytes },
  ]);
}

function sceneScript(slug: string, media: string, isVideo: boolean): string {
  return `(function () {
  'use strict';
  const url = new URL('${media}', document.currentScript.src).href;
  const isVideo = ${String(isVideo)};

  function load() {
    return new Promise((resolve, reject) => {
      const element = document.createElement(isVideo ? 'video' : 'img');
      element.addEventListener(isVideo ? 'loadeddata' : 'load', () => resolve(element));
      element.addEventListener('error', () => reject(new Error('${media} could not be shown.')));
      Object.assign(element, { crossOrigin: 'anonymous', muted: true, loop: true, src: url });
    });
  }

  function draw({ element, sprite, ground }, env) {
    const { width, height } = env.app.screen;
    const scales = [width / sprite.texture.width, height / sprite.texture.height];
    const fit = env.settings ? env.settings.fit : 'fill';
    ground.setSize(width, height);
    sprite.position.set(width / 2, height / 2);
    sprite.scale.set(fit === 'centre' ? 1 : fit === 'fit' ? Math.min(...scales) : Math.max(...scales));
    if (!isVideo) return;
    if (env.reducedMotion) element.pause();
    else if (element.paused) element.play().catch(() => {});
    sprite.texture.source.update();
  }

  window.__odd = window.__odd || {};
  window.__odd.scenes = window.__odd.scenes || {};
  window.__odd.scenes['${slug}'] = {
    async setup({ app, PIXI }) {
      const element = await load();
      const source = isVideo
        ? new PIXI.VideoSource({ resource: element, autoLoad: false, autoPlay: false })
        : new PIXI.ImageSource({ resource: element });
      if (isVideo) source.autoUpdate = false;
      const ground = new PIXI.Sprite({ texture: PIXI.Texture.WHITE, tint: 0 });
      const sprite = new PIXI.Sprite({ texture: new PIXI.Texture({ source }), anchor: 0.5 });
      app.stage.addChild(ground, sprite);
      return { element, sprite, ground };
    },
    tick: draw,
    stillFrame: draw,
    cleanup: ({ sprite }) => sprite.destroy({ texture: true, textureSource: true }),
  };
})();
`;
}
