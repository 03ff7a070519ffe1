import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { folderOf, inspectWallpaper, lively } from '../../support/wallpapers';

const TITLES = {
  cp1251: ['Ночной город', 'Дождь', 'Лес', 'ЗИМА', 'Тихе місто', 'Море 4K'],
  gbk: ['夜晚的城市', '雨夜', '星空', '动态壁纸', '海边日落'],
  big5: ['夜晚的城市', '動態桌布', '星空', '海邊日落'],
  shift_jis: ['夜の街', 'さくら', '東京タワー'],
  'euc-kr': ['도시의 밤', '비 오는 거리'],
  cp1250: ['Noční město', 'Łódź nocą', 'Zachód słońca', 'Fűzfa erdő'],
  cp1254: ['Yağmurlu şehir', 'Gece ışıkları', 'İstanbul'],
  cp1252: ['Forêt d’été', 'Größe', 'Montaña', 'Coração', 'Blå sjö', 'Città', 'Café™', '5 µm'],
  cp1253: ['Νύχτα'],
  cp1255: ['לילה בעיר'],
  macintosh: ['Café Timer', 'Forêt', 'Éléphant'],
};

test.each(
  Object.entries(TITLES).flatMap(([codePage, titles]) => titles.map((title) => [title, codePage])),
)('the title %s is read from %s, with a warning that this is a guess', async (Title, codePage) => {
  const files = lively({ Title });
  const info = iconv.encode(String(files['LivelyInfo.json']), codePage);
  const { manifest, warnings } = await inspectWallpaper(
    folderOf({ ...files, 'LivelyInfo.json': info }),
  );
  expect([manifest.name, warnings]).toEqual([Title, [expect.stringContaining('not UTF-8')]]);
});
