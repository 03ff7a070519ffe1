import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { DECODER_FILE } from '../../src/shared/media-formats';

/** ImageMagick's WebAssembly. It is gzipped to a third, as an installed program is not compressed. */
export function packPictureDecoder(): Plugin {
  return {
    name: 'oddshell:picture-decoder',
    generateBundle() {
      const wasm = createRequire(import.meta.url).resolve('@imagemagick/magick-wasm/magick.wasm');
      this.emitFile({
        type: 'asset',
        fileName: DECODER_FILE,
        source: gzipSync(readFileSync(wasm)),
      });
    },
  };
}
