import { cp, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build, type Plugin } from 'vite';
import manifest from '../../package.json';
import { builtFolders } from '../../src/main/system/folders';
import { DESKTOP_ENTRY } from '../../src/main/system/identity';
import { npm } from '../npm';
import { NODE_TARGET } from '../vite/targets';
import { STAGING } from './folders';

const NOT_FOR_LINUX = ['koffi'];

export interface Target {
  platform: NodeJS.Platform;
  arch: string;
  /** Only Electron 33 has no SQLite of its own. */
  needsLibsql?: boolean;
}

/** Gathers what goes into the program: the build, and the native modules of one system. */
export async function stageApp(
  { platform, arch, needsLibsql }: Target,
  version: string,
): Promise<string> {
  const folder = path.join(STAGING, `${platform}-${arch}`);
  await cp('out', path.join(folder, 'out'), { recursive: true });
  await buildEntry(builtFolders(folder).main);
  for (const file of ['LICENSE', 'package-lock.json']) await cp(file, path.join(folder, file));

  const { name, productName, description, license, type } = manifest;
  const wanted = { ...manifest.dependencies, ...(needsLibsql && manifest.optionalDependencies) };
  const dependencies = Object.entries(wanted).filter(
    ([module]) => platform !== 'linux' || !NOT_FOR_LINUX.includes(module),
  );
  const staged = {
    ...{ name, productName, description, license, type, version },
    author: productName,
    main: 'out/main/installed.js',
    desktopName: DESKTOP_ENTRY,
    dependencies: Object.fromEntries(dependencies),
  };
  await writeFile(path.join(folder, 'package.json'), JSON.stringify(staged));

  // npm keeps the locked versions, and drops whatever this package.json does not need.
  const system = [`--os=${platform}`, `--cpu=${arch}`];
  const args = ['install', ...system, '--ignore-scripts', '--no-fund'];
  npm(`Fetching the native modules for ${platform} on ${arch}`, args, folder);
  return folder;
}

/** Apart from the main build, which would otherwise be split into more files to load at start. */
async function buildEntry(outDir: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    plugins: [withoutReaders()],
    build: { ssr: 'src/main/cli/installed.ts', target: NODE_TARGET, outDir, emptyOutDir: false },
  });
}

/** The entry only looks names up in the table of formats, whose readers would be 4 MB of second copies. */
function withoutReaders(): Plugin {
  return {
    name: 'oddshell:without-readers',
    enforce: 'pre',
    resolveId: (id, importer = '', { kind }) =>
      kind === 'dynamic-import' && importer.endsWith('formats/table.ts')
        ? { id, external: true }
        : null,
  };
}
