import { rmSync } from 'node:fs';
import { ownRequest } from '../../src/main/site/site-request';
import { BuiltInSite } from '../../src/main/site/wordpress/built-in-site';
import { stamp } from '../../src/main/site/wordpress/dates';
import { temporaryFolder } from '../support/scratch';
import { atMost } from './figure';

const TARGET_RATIO = 2;
const WARM_UP_ROUNDS = 20;
const ROUNDS = 101;
const HOUR_MS = 3_600_000;

function siteWith(postCount: number) {
  const home = temporaryFolder();
  const content = '<!-- wp:paragraph --><p>A few words, as in any post.</p><!-- /wp:paragraph -->';
  const site = new BuiltInSite(home, (write) => {
    for (let index = 0; index < postCount; index += 1) {
      const status = index % 10 === 0 ? 'draft' : 'publish';
      write('posts', {
        title: `Post ${index}`,
        content,
        status,
        date: stamp(Date.now() - index * HOUR_MS),
      });
    }
  });
  return { home, site, timesMs: [] as number[] };
}

/** What the first page of 10,000 posts costs, as a multiple of its cost with 1,000. */
export async function siteListing() {
  const sites = [siteWith(1000), siteWith(10_000)];
  // In turns, so that a busy moment slows both alike.
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round += 1) {
    for (const { site, timesMs } of sites) {
      const start = performance.now();
      const response = await site.answer(ownRequest('GET', '/wp/v2/posts'), '');
      const posts = (await response.json()) as unknown[];
      if (posts.length !== 10) throw new Error('The listing did not give a page of posts.');
      if (round >= 0) timesMs.push(performance.now() - start);
    }
  }
  const [small, large] = sites.map(({ home, site, timesMs }) => {
    site.close();
    rmSync(home, { recursive: true, force: true });
    return timesMs.sort((a, b) => a - b)[ROUNDS >> 1];
  });
  return atMost('listing_10000_posts_against_1000', large / small, TARGET_RATIO);
}
