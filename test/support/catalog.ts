import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { archiveOf, png, type Fixture } from './bundles';

type Served = Buffer | ((response: ServerResponse) => void);

/** A catalog on a loopback port. Tests change `rows` and `files` to make it misbehave. */
export async function serveCatalog(bundles: Fixture[]) {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const files = new Map<string, Served>();
  const rows = new Map<string, object>();
  const requests: string[] = [];
  const registry = () => Buffer.from(JSON.stringify({ version: 1, bundles: [...rows.values()] }));

  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    const signature = Buffer.from(sign(null, registry(), privateKey).toString('base64'));
    const served =
      files.get(url) ?? { '/registry.json': registry(), '/registry.json.sig': signature }[url];
    if (typeof served === 'function') served(response);
    else response.writeHead(served ? 200 : 404).end(served);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function publish(bundle: Fixture, claims = {}) {
    const archive = archiveOf(bundle);
    files
      .set(`/bundles/${bundle.slug}.wp`, archive)
      .set(`/cards/${bundle.slug}.png`, png(16, 9, [0, 255, 0]));
    rows.set(bundle.slug, {
      ...bundle.manifest,
      // As in a mirror, the rows still name where the files first were.
      download_url: `${address}/origin/bundles/${bundle.slug}.wp`,
      card_url: `${address}/origin/cards/${bundle.slug}.png`,
      size: archive.length,
      sha256: createHash('sha256').update(archive).digest('hex'),
      ...claims,
    });
  }
  for (const bundle of bundles) publish(bundle);

  const key = Buffer.from(publicKey.export({ format: 'jwk' }).x ?? '', 'base64url').toString(
    'base64',
  );
  const close = () => server.close().closeAllConnections();
  return { address, key, files, requests, registry, publish, close };
}
