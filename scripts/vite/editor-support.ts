import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import ts from 'typescript';
import type { Plugin } from 'vite';
import type { BundleFile } from '../../src/main/formats/wp/bundle-files';
import { manifestSchema } from '../../src/main/formats/wp/manifest-schema';

/** Where package.json's `exports` looks. */
const EXPORTED = 'out/editor';
/** Hidden, so that it is never packed. Each template's `$schema` points into it. */
const IN_A_BUNDLE = '.oddshell';
const TYPES_FILE = 'oddshell.d.ts';

/** Their declarations are joined into one file, so they may use no other module's types. */
const CONTRACTS = ['scene-contract', 'widget-contract', 'bundle-globals', 'geometry'];
const IMPORT_OF_A_NEIGHBOUR = /^import type [^;]* from '\.\/[^']*';\r?\n/gm;

const JSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'Preserve',
    checkJs: true,
    strict: true,
    skipLibCheck: true,
    paths: { oddshell: [`./${IN_A_BUNDLE}/${TYPES_FILE}`] },
  },
  include: ['**/*', `${IN_A_BUNDLE}/${TYPES_FILE}`],
};

export function buildEditorSupport(): Plugin {
  return {
    name: 'oddshell:editor-support',
    async closeBundle() {
      await mkdir(EXPORTED, { recursive: true });
      for (const { name, bytes } of [schemaFile(), await typesFile()]) {
        await writeFile(path.join(EXPORTED, name), bytes);
      }
    },
  };
}

/** These travel inside each template, as electron-builder leaves a loose .d.ts out of a program. */
export async function editorFilesFor(files: BundleFile[]): Promise<BundleFile[]> {
  const hidden = ({ name, bytes }: BundleFile): BundleFile => ({
    name: `${IN_A_BUNDLE}/${name}`,
    bytes,
  });
  if (!files.some(({ name }) => name.endsWith('.js'))) return [hidden(schemaFile())];
  return [hidden(schemaFile()), hidden(await typesFile()), jsonFile('jsconfig.json', JSCONFIG)];
}

function schemaFile(): BundleFile {
  return jsonFile('manifest.schema.json', manifestSchema());
}

async function typesFile(): Promise<BundleFile> {
  const declarations = await Promise.all(CONTRACTS.map(declarationsOf));
  return {
    name: TYPES_FILE,
    bytes: Buffer.from(declarations.join('\n').replace(IMPORT_OF_A_NEIGHBOUR, '')),
  };
}

/** The package exports no code, so a contract marks its functions as internal. */
async function declarationsOf(contract: string): Promise<string> {
  const source = await readFile(`src/shared/${contract}.ts`, 'utf8');
  return ts.transpileDeclaration(source, { compilerOptions: { stripInternal: true } }).outputText;
}

function jsonFile(name: string, value: object): BundleFile {
  return { name, bytes: Buffer.from(`${JSON.stringify(value, null, 2)}\n`) };
}
