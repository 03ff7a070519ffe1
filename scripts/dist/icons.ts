import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { IconIcns, IconIco } from '@shockpkg/icon-encoder';
import { STAGING } from './folders';

const ICONS = ['oddshell', 'bundle'] as const;
export type Icon = (typeof ICONS)[number];

export const PNG_SIZES = [16, 32, 48, 64, 128, 256];
/** The slots of an .icns file that each size fills. */
const ICNS_SLOTS: [size: number, slots: string[]][] = [
  [32, ['ic11']],
  [64, ['ic12']],
  [128, ['ic07']],
  [256, ['ic08', 'ic13']],
  [512, ['ic09', 'ic14']],
  [1024, ['ic10']],
];

export const svgOf = (icon: Icon): string => path.resolve('resources/icons', `${icon}.svg`);
/** A folder of PNGs. The .ico and .icns files have the same name, and lie beside it. */
export const drawn = (icon: Icon): string => path.join(STAGING, 'icons', icon);
export const pngOf = (icon: Icon, size: number): string =>
  path.join(drawn(icon), `${size}x${size}.png`);

export async function drawIcons(): Promise<void> {
  for (const icon of ICONS) {
    const svg = await readFile(svgOf(icon));
    const draw = (size: number): Buffer =>
      new Resvg(svg, { fitTo: { mode: 'width', value: size }, font: { loadSystemFonts: false } })
        .render()
        .asPng();

    await mkdir(drawn(icon), { recursive: true });
    const ico = new IconIco();
    for (const size of PNG_SIZES) {
      const png = draw(size);
      await writeFile(pngOf(icon, size), png);
      await ico.addFromPng(png);
    }
    await writeFile(`${drawn(icon)}.ico`, ico.encode());

    const icns = new IconIcns();
    for (const [size, slots] of ICNS_SLOTS) await icns.addFromPng(draw(size), slots, true);
    await writeFile(`${drawn(icon)}.icns`, icns.encode());
  }
}
