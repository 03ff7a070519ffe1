import { existsSync } from 'node:fs';
import path from 'node:path';
import { supportedExtensions } from 'file-type/core';
import { lookup } from 'mrmime';
import { attempt, CodedError, unwrap } from '../../../shared/errors';
import { hasExtension } from '../../../shared/file-names';
import type { ContainerManifest } from '../../../shared/manifest';
import type { Candidate, Part } from '../candidate';
import { formatNamed } from '../table';
import { isNewer } from '../versions';
import { Engine } from '../../containers/engine';
import { inspectImage, type Image } from './image';
import { parseReference, registryAt } from './reference';
import { RegistryClient } from './registry-client';
import { newestTag, readRegistryImage } from './registry-image';
import { formatOf } from './saved-files';
import { readSavedImage } from './saved-image';

/** Empty unless the file or the folder may be a saved image. */
export async function partsOf(name: string): Promise<Part[]> {
  const inspect = async (): Promise<Candidate> => inspectImage(await readSavedImage(name));
  return (await formatOf(name)) ? [{ name, inspect }] : [];
}

/** For a name that is no file. Empty if it means no image either. */
export function partsOfReference(name: string): Part[] {
  if (isMeantAsPath(name) || !parseReference(name)) return [];
  return [{ name, inspect: async () => inspectImage(await readReference(name)) }];
}

/** Such as a missing "scan.pdf", or "my.app/dist" before it is built. No engine or registry should be asked. */
function isMeantAsPath(name: string): boolean {
  const hasFileType =
    formatNamed(name) ?? lookup(path.extname(name)) ?? hasExtension(name, [...supportedExtensions]);
  return (!name.includes(':') && Boolean(hasFileType)) || existsSync(name.split('/')[0] ?? '');
}

/** A newer version from where an app came, if that is a place which can be asked. */
export async function findUpdate({
  slug,
  version,
  container,
}: ContainerManifest): Promise<Candidate | undefined> {
  const { kind, name } = container.origin;
  const reference = kind !== 'archive' && parseReference(name);
  if (!reference) return undefined;
  const { host, repository } = reference;
  const registry = kind === 'registry' && host && new RegistryClient(registryAt(host));
  const image = registry
    ? await readRegistryImage(
        registry,
        repository,
        (await newestTag(registry, repository)) ?? reference.version,
      )
    : await readLocalImage(name);
  const candidate = image && inspectImage(image);
  return candidate?.manifest.slug === slug && isNewer(candidate.manifest.version, version)
    ? candidate
    : undefined;
}

/** As with `docker run`, an image that is here wins, and no registry is asked. */
async function readReference(name: string): Promise<Image> {
  const { host, repository = '', version = '' } = parseReference(name) ?? {};
  const local = await attempt(() => readLocalImage(name));
  const image = local.ok ? local.value : undefined;
  // It is still the registry that will have its updates.
  if (image) return host ? { ...image, origin: { kind: 'registry', name } } : image;
  if (host) return readRegistryImage(new RegistryClient(registryAt(host)), repository, version);
  const isSurelyAnImage = name.includes(':');
  if (isSurelyAnImage) unwrap(local);
  const cure = local.ok
    ? 'For one in a registry, put its host first, as in docker.io/team/app.'
    : local.message;
  throw new CodedError(
    isSurelyAnImage ? 'image_not_found' : 'file_not_found',
    `There is no file "${name}", and no such image on this computer. ${cure}`,
  );
}

async function readLocalImage(name: string): Promise<Image | undefined> {
  const found = await (await Engine.find()).findImage(name);
  if (!found) return undefined;
  return {
    origin: { kind: 'local', name },
    config: found.Config,
    architecture: found.Architecture,
    sizeBytes: found.Size,
    bring: (engine, tag) => engine.run(['tag', found.Id, tag]),
  };
}
