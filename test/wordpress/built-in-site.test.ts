import { beforeAll } from 'vitest';
import { testAgreement } from './agreement';
import { emptyBuiltInSite } from './built-in-target';
import { startWordPress } from './real-wordpress';
import { record, replay } from './replay';

let ours: Map<string, unknown>;
let theirs: Map<string, unknown>;

beforeAll(async () => {
  const { address, version, nonce, cookie, stop } = await startWordPress();
  console.log(`Comparing with WordPress ${version}`);
  theirs = await replay({
    home: address,
    nonce,
    send: (url, init) => fetch(url, { ...init, headers: { ...init.headers, Cookie: cookie } }),
  }).finally(stop);
  if (process.env.RECORD) record(theirs);
  ours = await replay(await emptyBuiltInSite());
});

testAgreement(() => ({ ours, theirs }));
