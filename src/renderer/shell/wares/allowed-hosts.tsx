import type { JSX } from 'preact';
import type { Manifest } from '../../../shared/manifest';
import { wareDetailsOf } from '../../../shared/ware';

export function AllowedHosts({ manifest }: { manifest: Manifest }): JSX.Element | null {
  const hosts = wareDetailsOf(manifest)?.allowedHosts;
  if (!hosts) return null;
  const reach = hosts.length > 0 ? `only ${hosts.join(', ')}` : 'no site at all';
  return <p class="soft">If you allow it online, it can reach {reach}.</p>;
}
