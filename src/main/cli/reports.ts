import type { Bundle } from '../../shared/bundle';
import type { Manifest } from '../../shared/manifest';
import type { Candidate } from '../bundles/inspect';
import type { Report } from './output';

export function titleOf({ name, version, type, slug }: Manifest): string {
  return `${name} ${version} (${type} "${slug}")`;
}

function identityOf({ slug, name, type, version }: Manifest): object {
  return { slug, name, type, version };
}

export function fileReport(verdict: string, { manifest, warnings }: Candidate): Report {
  const lines = [
    `${verdict} ${titleOf(manifest)}`,
    ...warnings.map((text) => `  warning: ${text}`),
  ];
  return { fields: { ...identityOf(manifest), warnings }, text: lines.join('\n') };
}

export function bundleFields({ manifest, enabled, trust, internet }: Bundle): object {
  return { ...identityOf(manifest), enabled, trust, internet };
}

export function bundleReport(verdict: string, bundle: Bundle): Report {
  return { fields: bundleFields(bundle), text: `${verdict} ${titleOf(bundle.manifest)}` };
}

/** Pads each cell to its column's width. */
export function table(rows: string[][]): string[] {
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
