import { expect, test } from 'vitest';
import { BundleFiles } from '../../../src/main/formats/wp/bundle-files';
import { Library } from '../../../src/main/library/library';
import { Offers } from '../../../src/main/shell/install-offers';
import { app, archiveOf, candidateOf, png } from '../../support/bundles';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import { fileOf } from '../../support/wallpapers';

async function setUp() {
  const shown: ReturnType<JSON['parse']>[] = [];
  const library = await Library.open(temporaryFolder());
  const offers = new Offers(
    library,
    {
      showAndSend: (_, offer) => void shown.push(offer),
    },
    () => Promise.resolve(false),
  );
  return { library, offers, shown };
}

test('unanswered offers hold only so much, and an answer makes room', async () => {
  const { offers, shown } = await setUp();
  const files = new BundleFiles([{ name: 'big', bytes: Buffer.alloc(50 * 2 ** 20) }]);
  const large = {
    name: 'a.wp',
    inspect: async () => ({ ...(await candidateOf(app('a'))), files }),
  };
  for (let count = 0; count < 5; count += 1) await offers.offer(large);
  offers.decline(shown[0].id);
  await offers.offer(large);
  expect(shown.map(({ check }) => check.code)).toEqual([...Array(4), 'too_large', undefined]);
});

test('a file is read by its format, whether it comes as a path or as bytes', async () => {
  const { offers, shown } = await setUp();
  await offers.offerBytes('A.WP', archiveOf(app('a')));
  await offers.offerPaths([
    `${writeFiles(temporaryFolder(), { 'app.gz': Buffer.from('1f8b00', 'hex') })}/app.gz`,
  ]);
  expect(shown).toMatchObject([
    { fileName: 'A.WP', check: { ok: true } },
    { check: { code: 'invalid_image' } },
  ]);
});

test('photos with one name are each offered a slug of their own, and none replaces another', async () => {
  const { library, offers, shown } = await setUp();
  const photo = (red: number) => png(8, 8, [red, 0, 0]);
  await offers.offerPaths([1, 2].map((red) => fileOf('IMG.png', photo(red))));
  await offers.offerBytes('IMG.png', photo(3));
  const slugs = shown.map(({ check }) => check.value.manifest.slug);
  for (const [at, { id }] of shown.entries()) {
    const installed = await offers.accept(id, library.find(slugs[at])?.revision ?? null);
    expect(installed.manifest.slug).toBe(slugs[at]);
  }
  expect(library.bundles).toHaveLength(3);
});
