import type { Bundle } from '../../shared/bundle';
import { describeScopes, isContainerManifest, kindOf } from '../../shared/container';
import { oneLine } from '../../shared/format';
import type { Manifest } from '../../shared/manifest';
import type { Report } from './output';

export function titleOf(manifest: Manifest): string {
  const { name, version, slug } = manifest;
  return `${name} ${version} (${kindOf(manifest)} "${slug}")`;
}

function identityOf(manifest: Manifest): object {
  const { slug, name, type, version } = manifest;
  if (!isContainerManifest(manifest)) return { slug, name, type, version };
  const { origin, scopes } = manifest.container;
  return { slug, name, type, version, image: origin.name, scopes };
}

export function fileReport(
  verdict: string,
  { manifest, warnings = [] }: { manifest: Manifest; warnings?: string[] },
): Report {
  const scopes = isContainerManifest(manifest) && describeScopes(manifest.container);
  const lines = [
    `${verdict} ${titleOf(manifest)}`,
    ...(scopes ? [`  ${scopes}`] : []),
    ...warnings.map((text) => `  warning: ${text}`),
  ];
  return { fields: { ...identityOf(manifest), warnings }, text: lines.map(oneLine).join('\n') };
}

export function bundleFields({ manifest, enabled, trust, internet }: Bundle): object {
  return { ...identityOf(manifest), enabled, trust, internet };
}

export function bundleReport(verdict: string, bundle: Bundle): Report {
  return { fields: bundleFields(bundle), text: `${verdict} ${titleOf(bundle.manifest)}` };
}

/** Pads each cell to its column's width. */
export function table(cells: string[][]): string[] {
  const rows = cells.map((row) => row.map(oneLine));
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
