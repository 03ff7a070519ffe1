import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import { badges } from './ware-relay';
import './wares.css';

/** The count that an app has put on its icon. It sits in the corner of a positioned parent. */
export function Badge({ bundle }: { bundle?: Bundle }): JSX.Element | null {
  const count = bundle && badges.value[bundle.manifest.slug];
  if (typeof count !== 'number') return null;
  return <span class="icon-count">{count > 99 ? '99+' : count}</span>;
}
