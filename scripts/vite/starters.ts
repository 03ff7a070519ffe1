import { cp, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { build, type Plugin } from 'vite';
import { builtFolders } from '../../src/main/common/folders';
import { BROWSER_TARGET } from './targets';

const SOURCES = 'resources/starters';

/** Copies each starter's files, compiling its TypeScript to the classic script that ODD loads. */
export function buildStarters(): Plugin {
  return {
    name: 'oddshell:starters',
    async closeBundle() {
      const { starters } = builtFolders('.');
      await rm(starters, { recursive: true, force: true });
      for (const entry of await readdir(SOURCES, { withFileTypes: true })) {
        if (!entry.isDirectory()) continue;
        await buildStarter(path.join(SOURCES, entry.name), path.join(starters, entry.name));
      }
    },
  };
}

async function buildStarter(source: string, outDir: string): Promise<void> {
  const isScript = (file: string): boolean => file.endsWith('.ts');
  await cp(source, outDir, { recursive: true, filter: (file) => !isScript(file) });
  for (const script of (await readdir(source)).filter(isScript)) {
    await build({
      configFile: false,
      logLevel: 'warn',
      build: {
        target: BROWSER_TARGET,
        outDir,
        emptyOutDir: false,
        minify: false,
        rolldownOptions: {
          input: path.join(source, script),
          output: { format: 'iife', entryFileNames: '[name].js' },
        },
      },
    });
  }
}
