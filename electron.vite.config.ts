import { defineConfig } from 'electron-vite';
import { buildAppRuntime } from './scripts/vite/app-runtime';
import { buildBundles } from './scripts/vite/bundles';
import { buildEditorSupport } from './scripts/vite/editor-support';
import { buildManual } from './scripts/vite/manual';
import { buildNotices, noteBundledPackages } from './scripts/vite/notices';
import { copyPdfData } from './scripts/vite/pdf-data';
import { packPictureDecoder } from './scripts/vite/picture-decoder';
import { storeWithoutElectron } from './scripts/vite/store-without-electron';
import { NODE_TARGET, BROWSER_TARGET } from './scripts/vite/targets';

const PAGES = [
  'shell',
  'stage',
  'widget-host',
  'app-host',
  'container-host',
  'listener',
  'storage',
  'launcher-icon',
  'thumbnailer',
  'find-bar',
  'pdf-viewer',
];

export default defineConfig({
  main: {
    plugins: [noteBundledPackages(), storeWithoutElectron()],
    build: {
      target: NODE_TARGET,
      // Less to parse at each start. Names stay, and the log reads the maps, for stack traces.
      minify: true,
      sourcemap: 'hidden',
      rolldownOptions: {
        input: { index: 'src/main/index.ts', cli: 'src/main/cli/index.ts' },
        output: { keepNames: true, sourcemapExcludeSources: true },
      },
    },
  },
  preload: {
    plugins: [noteBundledPackages()],
    build: {
      target: NODE_TARGET,
      // A sandboxed preload script cannot be a module, nor load a shared chunk.
      rolldownOptions: {
        input: { index: 'src/preload/index.ts', relay: 'src/preload/relay.ts' },
        output: { format: 'cjs' },
      },
    },
  },
  renderer: {
    plugins: [
      noteBundledPackages(),
      copyPdfData(),
      packPictureDecoder(),
      buildAppRuntime(),
      buildBundles(),
      buildEditorSupport(),
      buildNotices(),
      buildManual(),
    ],
    worker: { format: 'es', plugins: () => [noteBundledPackages()] },
    build: {
      target: BROWSER_TARGET,
      minify: true,
      sourcemap: 'hidden',
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 1024,
      rolldownOptions: {
        input: Object.fromEntries(PAGES.map((page) => [page, `src/renderer/${page}/index.html`])),
        output: { sourcemapExcludeSources: true },
      },
    },
  },
});
