import { nativeImage, type NativeImage } from 'electron';
import picture from '../../../resources/icons/oddshell.png?inline';

/** Electron cannot read an SVG, so this is oddshell.svg drawn at 128 pixels. */
export function ownIcon(): NativeImage {
  return nativeImage.createFromDataURL(picture);
}
