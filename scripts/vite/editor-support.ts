import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plugin } from 'vite';
import { SCHEMA_FILE, TYPES_FILE } from '../../src/main/authoring/editor-files';
import { manifestSchema } from '../../src/main/authoring/manifest-schema';
import { builtFolders } from '../../src/main/common/folders';

/** These hold only types, so together they are a declaration file as they stand. */
const CONTRACTS = ['scene-contract', 'widget-contract', 'bundle-globals', 'geometry'];
const IMPORT_OF_A_NEIGHBOUR = /^import type [^;]* from '\.\/[^']*';\n/gm;

export function buildEditorSupport(): Plugin {
  return {
    name: 'oddshell:editor-support',
    async closeBundle() {
      const folder = builtFolders('.').editorSupport;
      const sources = await Promise.all(
        CONTRACTS.map((name) => readFile(`src/shared/${name}.ts`, 'utf8')),
      );
      const types = sources.join('\n').replace(IMPORT_OF_A_NEIGHBOUR, '');
      await mkdir(folder, { recursive: true });
      await writeFile(path.join(folder, TYPES_FILE), types);
      await writeFile(path.join(folder, SCHEMA_FILE), JSON.stringify(manifestSchema(), null, 2));
    },
  };
}
