import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import tar from 'tar-stream';
import * as v from 'valibot';
import { CodedError, messageOf } from '../../../shared/errors';
import type { Engine } from '../../containers/engine';
import { unusable } from '../unusable';
import type { Image } from './image';
import {
  damagedImage,
  MAX_DOCUMENT_BYTES,
  parseConfiguration,
  parseDocument,
  resolveImage,
  type Configuration,
} from './oci';
import { formatOf, savedFiles } from './saved-files';

const DOCKER_LIST = 'manifest.json';
const OCI_LIST = 'index.json';
/** The files that give an image its names. */
const LISTS = [DOCKER_LIST, OCI_LIST, 'oci-layout', 'repositories'];
const MAX_KEPT_BYTES = 16 * MAX_DOCUMENT_BYTES;

const dockerListSchema = v.array(v.object({ Config: v.string(), Layers: v.array(v.string()) }));
type Parts = v.InferOutput<typeof dockerListSchema>[number];

interface Contents {
  sizes: Map<string, number>;
  /** Those that look like JSON. */
  documents: Map<string, Buffer>;
}

/** Reads what `docker save` writes, or an OCI layout. That needs no engine. */
export async function readSavedImage(file: string): Promise<Image> {
  const { sizes, documents } = await readContents(file);
  const { parts, ...configuration } = await describe(documents, path.basename(file));
  const missing = parts.Layers.find((layer) => !sizes.has(layer));
  if (missing !== undefined) throw damagedImage(`its layer ${missing} is missing`);
  return {
    origin: { kind: 'archive', name: path.resolve(file) },
    config: configuration.config,
    architecture: configuration.architecture,
    sizeBytes: parts.Layers.reduce((sum, layer) => sum + (sizes.get(layer) ?? 0), 0),
    bring: (engine, tag) => load(engine, file, { ...parts, RepoTags: [tag] }),
  };
}

async function readContents(file: string): Promise<Contents> {
  const contents: Contents = { sizes: new Map(), documents: new Map() };
  let keptBytes = 0;
  try {
    for await (const { name, size, read } of savedFiles(file)) {
      contents.sizes.set(name, size);
      if (size > MAX_DOCUMENT_BYTES || keptBytes > MAX_KEPT_BYTES) continue;
      const bytes = await buffer(read());
      if (!/^\s*[[{]/.test(bytes.toString('latin1', 0, 16))) continue;
      contents.documents.set(name, bytes);
      keptBytes += size;
    }
  } catch (error) {
    // zlib's errors have a code. What unpacks well and has no tar header is some other file.
    const isNoTar = contents.sizes.size === 0 && !(error as NodeJS.ErrnoException).code;
    if (isNoTar && (await formatOf(file)) === 'gzip') throw unusable(path.basename(file), 'gz');
    throw damagedImage(`"${path.basename(file)}" is cut short or damaged (${messageOf(error)})`);
  }
  return contents;
}

async function describe(
  documents: Contents['documents'],
  fileName: string,
): Promise<Configuration & { parts: Parts }> {
  const dockerList = documents.get(DOCKER_LIST);
  // A bundle has a manifest.json too, but that is no list.
  if (dockerList?.toString().trimStart().startsWith('[')) {
    const [parts, ...others] = parseDocument(dockerListSchema, dockerList);
    if (others.length > 0)
      throw damagedImage('the archive holds several images, and must hold one');
    const configuration = parts && documents.get(parts.Config);
    if (!configuration) throw damagedImage('its configuration is missing');
    return { ...parseConfiguration(configuration), parts };
  }
  const index = documents.get(OCI_LIST);
  if (!index) {
    throw new CodedError(
      'invalid_extension',
      `"${fileName}" is a tar archive with no container image in it. If it holds a wallpaper, unpack it and choose the folder. Write an image's archive with "docker save", not "docker export".`,
    );
  }
  const blob = (digest: string): string => `blobs/${digest.replace(':', '/')}`;
  const image = await resolveImage(index, (digest) => Promise.resolve(documents.get(blob(digest))));
  const Layers = image.layers.map(({ digest }) => blob(digest));
  return { ...image, parts: { Config: blob(image.configDigest), Layers } };
}

/**
 * Hands over a list of our own making. Every engine reads that format, and the archive's own names
 * would take the place of any images that the user has under them.
 */
async function load(
  engine: Engine,
  file: string,
  list: Parts & { RepoTags: string[] },
): Promise<void> {
  const archive = tar.pack();
  async function fill(): Promise<void> {
    archive.entry({ name: DOCKER_LIST }, JSON.stringify([list]));
    for await (const { name, size, linkname, read } of savedFiles(file)) {
      if (LISTS.includes(name.toLowerCase())) continue;
      if (linkname) archive.entry({ name, type: 'symlink', linkname });
      else await pipeline(read(), archive.entry({ name, size }));
    }
    archive.finalize();
  }
  fill().catch((error: unknown) => archive.destroy(error as Error));
  await engine
    .run(['load', '--quiet'], { input: Readable.from(archive) })
    .finally(() => archive.destroy());
}
