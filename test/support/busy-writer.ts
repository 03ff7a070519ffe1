// Changes the library and a store without pause, and says what it has finished, until it is killed.
import { writeSync } from 'node:fs';
import { BundleFiles } from '../../src/main/formats/wp/bundle-files';
import { Library } from '../../src/main/library/library';
import { StoredValues } from '../../src/main/bundle-data/stored-values';

const [home, first] = process.argv.slice(2);
const library = await Library.open(home);
const values = new StoredValues(home);
writeSync(1, 'ready\n');

for (let step = Number(first); ; step += 1) {
  if (step % 3 === 2 && library.find('a')) await library.remove('a');
  else {
    const files = new BundleFiles(
      ['a', 'b/c', 'b/d'].map((name) => ({ name, bytes: Buffer.from(String(step)) })),
    );
    const names = { name: 'A', label: 'A', author: '', window: { title: 'A' } };
    const manifest = { type: 'app', slug: 'a', version: String(step), ...names };
    await library.install({ manifest, files, warnings: [] }, { replace: true });
  }
  values.set('a.app', 'step', step);
  writeSync(1, `${step}\n`);
}
