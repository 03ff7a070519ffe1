import type { BundleType, CommonManifest, ManifestOf } from '../../../shared/manifest';
import type { ManifestReader } from '../manifest-reader';
import { readApp } from './app';
import { readCursorSet } from './cursor-set';
import { readIconSet } from './icon-set';
import { readScene } from './scene';
import { readWidget } from './widget';

/** Each type's own checks, which give its manifest as installed. */
export const TYPE_READERS: {
  [Type in BundleType]: (reader: ManifestReader, common: CommonManifest) => ManifestOf<Type>;
} = {
  app: readApp,
  scene: readScene,
  widget: readWidget,
  'icon-set': readIconSet,
  'cursor-set': readCursorSet,
};
