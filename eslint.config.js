import { readdirSync } from 'node:fs';
import path from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of the main process. Each may import only from the rows below its own, so none can form a cycle. */
const LAYERS = [
  ['wiring'],
  ['cli', 'handlers'],
  ['app'],
  ['authoring', 'diagnostics', 'widgets'],
  ['wallpaper'],
  ['guards'],
  ['shell', 'app-sessions'],
  ['serve', 'catalogs', 'backup', 'electron-runtime'],
  ['library'],
  ['site', 'formats'],
  ['bundle-data'],
  ['containers', 'preferences', 'control', 'os', 'launchers'],
  ['network', 'storage'],
  ['system'],
];
/** Only these may import Electron or each other. The CLI runs all the rest in plain Node. */
const IN_ELECTRON = [
  'wiring',
  'handlers',
  'app',
  'authoring/dev',
  'authoring/smoke',
  'widgets',
  'wallpaper',
  'guards',
  'app-sessions',
  'shell',
  'network/chromium',
];

const unplaced = readdirSync('src/main').filter(
  (name) => name !== 'index.ts' && !LAYERS.flat().includes(name),
);
if (unplaced.length > 0) throw new Error(`Give src/main/${unplaced[0]} a row in LAYERS.`);

const NODE = ['node:*'];
const from = (...folders) => folders.map((folder) => `**/${folder}/**`);
const message = 'Imports point one way: see docs/architecture.md.';

/** A path says what it may import. */
const forbid = (files, group) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

/** Unlike ESLint's own rule, this follows each import to its folder, and sees `import()` too. */
const layers = {
  create(context) {
    const inMain = (file) => path.relative('src/main', file).replaceAll(path.sep, '/');
    const rowOf = (file) => LAYERS.findIndex((row) => row.includes(file.split('/')[0]));
    const needsElectron = (file) =>
      file === 'index.ts' || IN_ELECTRON.some((folder) => file.startsWith(`${folder}/`));
    const importer = inMain(context.filename);

    function isAllowed(specifier) {
      if (!specifier.startsWith('.')) return specifier !== 'electron' || needsElectron(importer);
      const target = inMain(path.resolve(context.filename, '..', specifier));
      if (target.startsWith('../')) return !/^\.\.\/(preload|renderer)\//.test(target);
      if (needsElectron(target) && !needsElectron(importer)) return false;
      return target.split('/')[0] === importer.split('/')[0] || rowOf(target) > rowOf(importer);
    }

    const check = ({ source, importKind }) => {
      // A type leaves nothing to load.
      if (source?.value === 'electron' && importKind === 'type') return;
      if (typeof source?.value === 'string' && !isAllowed(source.value))
        context.report({ node: source, message });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  // The type checker knows each folder's globals better than this rule does.
  { rules: { 'no-undef': 'off' } },
  {
    files: ['{src,resources,scripts}/**/*.{ts,tsx}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // Libraries whose methods give back their own instance, as Pixi and Hono do, trip this.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  forbid(['src/shared/**'], [...NODE, 'electron', ...from('main', 'preload', 'renderer')]),
  forbid(['src/preload/**'], [...NODE, ...from('main', 'renderer')]),
  forbid(['src/renderer/**'], [...NODE, 'electron', ...from('main', 'preload')]),
  forbid(
    ['src/renderer/{frame,stage,storage,app-host,container-host,widget-host}/**'],
    [...NODE, 'electron', '**/shared/ipc', ...from('main', 'preload', 'shell')],
  ),
  {
    files: ['src/main/**'],
    plugins: { oddshell: { rules: { layers } } },
    rules: { 'oddshell/layers': 'error' },
  },
);
