import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { rangesOf } from '../../../../src/main/formats/imported/ranges';
import { filesInZip } from '../../../../src/main/formats/imported/zipped-files';
import { fileOf } from '../../../support/wallpapers';
import { zip } from '../../../support/zip';

const MIB = 2 ** 20;

test('a zipped file gives the right bytes for ranges in any order, asked for at once', async () => {
  const data = randomBytes(30 * MIB);
  const [file] =
    (await filesInZip(fileOf('a.zip', zip([{ name: 'a', data, stored: true }])))) ?? [];
  const ranges = rangesOf(file);
  const asked = [
    [29, 31],
    [0, 1],
    [10, 11],
    [7.5, 25],
    [24, 26],
    [31, 32],
  ].map((range) => range.map((at) => at * MIB + 1));
  const read = await Promise.all(asked.map(([start, end]) => ranges.read(start, end)));
  await ranges.close?.();
  expect(read.filter((bytes, at) => !bytes.equals(data.subarray(...asked[at])))).toHaveLength(0);
});
