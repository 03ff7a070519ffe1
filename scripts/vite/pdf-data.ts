import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { PDF_DATA_FOLDER } from '../../src/shared/pdf';

/** By folder, with their licences. The system's fonts stand in for the other standard ones. */
const WANTED = { cmaps: /./, wasm: /\.wasm$|^LICENSE/, standard_fonts: /Symbol|Dingbats|_FOXIT/ };

/** What pdf.js fetches for a PDF that needs it: character maps, picture decoders and symbol fonts. */
export function copyPdfData(): Plugin {
  return {
    name: 'oddshell:pdf-data',
    generateBundle() {
      for (const [folder, wanted] of Object.entries(WANTED)) {
        const from = `node_modules/pdfjs-dist/${folder}`;
        for (const name of readdirSync(from).filter((each) => wanted.test(each))) {
          const fileName = `${PDF_DATA_FOLDER}/${folder}/${name}`;
          this.emitFile({ type: 'asset', fileName, source: readFileSync(`${from}/${name}`) });
        }
      }
    },
  };
}
