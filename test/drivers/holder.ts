// Keeps a data folder's databases open, and reads or writes them as its parent asks.
import { Library } from '../../src/main/library/library';
import { StoredValues } from '../../src/main/bundle-data/stored-values';
import { sqliteDriver } from '../../src/main/storage/sqlite-driver';

const values = new StoredValues(process.argv[2]);
const library = await Library.open(process.argv[2]);
const { name } = sqliteDriver();

process.on('message', async (writes: number) => {
  for (let count = 0; count < writes; count += 1) {
    values.set('a.app', `${name} ${count}`, count);
    await library.setAccess('a', name === 'libsql' ? { internet: true } : { trust: 'trusted' });
  }
  const { internet, trust } = library.get('a');
  process.send?.({ name, keys: values.keys('a.app').length, internet, trust });
});
