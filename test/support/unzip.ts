import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';
import type { Files } from './bundles';

export async function filesInZip(file: string) {
  const zip = await yauzl.openPromise(file, { lazyEntries: true });
  const files: Files = {};
  for await (const entry of zip.eachEntry())
    files[entry.fileName] = await buffer(await zip.openReadStreamPromise(entry));
  return files;
}
