import { Library } from '../../src/main/library/library';
import { NoteStore } from '../../src/main/site/notes/note-store';
import type { Vault } from '../../src/main/site/own-site/access-store';
import { createRestApi } from '../../src/main/site/rest-api';
import { restRouteOf } from '../../src/main/site/rest-route';
import { Sites } from '../../src/main/site/sites';
import { StoredValues } from '../../src/main/bundle-data/stored-values';
import { Badges } from '../../src/main/site/wares/badges';
import type { Problem } from '../../src/shared/activity';
import { nonceOf } from '../../src/shared/bundle';
import { originOfHost } from '../../src/shared/urls';
import { app, candidateOf, type Files, type Fixture } from './bundles';
import { temporaryFolder } from './scratch';

/** A keyring is Electron's to give, so plain Node gets this in its place. */
export const HEX_VAULT: Vault = {
  seal: (secret) => Buffer.from(secret).toString('hex'),
  open: (sealed) => Buffer.from(sealed, 'hex').toString(),
};

export function ware(slug: string, body?: string, manifest = {}, files?: Files) {
  return app(slug, body, { type: undefined, ...manifest }, files);
}

export function restServices(
  home = temporaryFolder(),
  values = new StoredValues(home),
  vault = HEX_VAULT,
) {
  const problems: Problem[] = [];
  const report = (problem: Problem) => void problems.push(problem);
  return {
    home,
    values,
    problems,
    report,
    sites: new Sites(home, vault),
    notes: new NoteStore(home),
    badges: new Badges(values),
  };
}

/** Installs a bundle, and gives the REST API as that bundle meets it. */
export async function clientOf(
  services: ReturnType<typeof restServices>,
  fixture: Fixture = app('one'),
) {
  const library = await Library.open(services.home);
  const bundle = await library.install(await candidateOf(fixture), {
    replace: true,
  });
  library.close();
  const api = createRestApi(services);
  const home = originOfHost(bundle.host);
  const nonce = nonceOf(bundle);
  const send = (url: string, init?: RequestInit) =>
    api(restRouteOf(new URL(url)) ?? '', new Request(url, init), bundle);

  async function ask(method: string, route: string, fields?: object) {
    const headers = { 'X-WP-Nonce': nonce, 'Content-Type': 'application/json' };
    const response = await send(`${home}/wp-json${route}`, {
      method,
      headers,
      body: JSON.stringify(fields),
    });
    return {
      status: response.status,
      headers: response.headers,
      body: JSON.parse(await response.text()),
    };
  }
  return { bundle, home, nonce, send, ask };
}
