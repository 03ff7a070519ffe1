import type { BundleOf } from '../../../shared/bundle';

export function menuTitleOf({ manifest }: BundleOf<'app'>): string {
  return manifest.bazaar?.menuTitle ?? manifest.name;
}

/** Apps by the menu group that their manifests name. Those in none come first, under "". */
export function byMenuGroup(apps: BundleOf<'app'>[]): [group: string, BundleOf<'app'>[]][] {
  const groupOf = ({ manifest }: BundleOf<'app'>): string => manifest.bazaar?.menuGroup ?? '';
  const groups = [...new Set(apps.map(groupOf))].sort();
  return groups.map((group) => [group, apps.filter((app) => groupOf(app) === group)]);
}
