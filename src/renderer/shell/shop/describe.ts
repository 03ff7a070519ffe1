// The small print of a card, of its details and of the install sheet, so that the three agree.
import type { Listing } from '../../../shared/catalog';
import { formatBytes, formatDuration } from '../../../shared/format';
import { importedOf, type Imported } from '../../../shared/imported';
import type { Manifest } from '../../../shared/manifest';
import { DEPARTMENTS } from './departments';

const KINDS: Record<Imported['kind'], string> = {
  picture: 'Picture',
  video: 'Video',
  web: 'Web page',
  slideshow: 'Slideshow',
  timed: 'Changing picture',
};

export interface Described {
  /** What is installed, or is about to be. */
  bundle?: { manifest: Manifest; sizeBytes: number };
  listing?: Listing;
}

const joined = (...parts: (string | 0 | false | undefined)[]): string =>
  parts.filter(Boolean).join(' · ');

export function describeBriefly({ bundle, listing }: Described): string {
  const imported = bundle && importedOf(bundle.manifest);
  const about = bundle?.manifest ?? listing;
  if (!imported) return about ? about.author || DEPARTMENTS[about.type].singular : '';
  return joined(KINDS[imported.kind], lengthOf(imported), formatBytes(bundle.sizeBytes));
}

/** An import's version is a checksum, which means nothing to its owner. */
export function describeFully({ bundle, listing }: Described): string {
  const about = bundle?.manifest ?? listing;
  if (!about) return '';
  const imported = bundle && importedOf(bundle.manifest);
  const download = listing?.version === about.version && formatBytes(listing.sizeBytes);
  const size = bundle && formatBytes(bundle.sizeBytes);
  return joined(
    imported ? KINDS[imported.kind] : DEPARTMENTS[about.type].singular,
    imported ? imported.format : about.version,
    imported?.width && imported.height && `${imported.width} × ${imported.height}`,
    imported && lengthOf(imported),
    about.author && `by ${about.author}`,
    download && `${download} to download`,
    download && size ? `${size} unpacked` : size,
  );
}

function lengthOf({ durationS }: Imported): string | undefined {
  return durationS ? formatDuration(durationS) : undefined;
}
