import { PackagePlus } from 'lucide-preact';
import type { JSX } from 'preact';
import type { BundleType } from '../../../shared/manifest';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { TYPE_ICONS } from '../ui/icon-tile';
import { BundleCard } from './bundle-card';
import { DEPARTMENTS } from './departments';

export function DepartmentPage({ type }: { type: BundleType }): JSX.Element {
  const { model, bridge } = useServices();
  const { title, tagline } = DEPARTMENTS[type];
  const bundles = model.ofType(type);
  const Icon = TYPE_ICONS[type];
  return (
    <>
      <header>
        <h1>{title}</h1>
        <p class="soft">{tagline}</p>
      </header>
      {bundles.length > 0 ? (
        <ul class="shelf">
          {bundles.map((bundle) => (
            <BundleCard key={bundle.manifest.slug} bundle={bundle} />
          ))}
        </ul>
      ) : (
        <div class="empty-state">
          <Icon size={30} />
          <h2>No {title.toLowerCase()} yet</h2>
          <p class="soft">Drop a .wp file anywhere on the desktop, or choose one.</p>
          <Button kind="primary" icon={PackagePlus} onClick={() => void bridge.chooseFiles()}>
            Choose a file
          </Button>
        </div>
      )}
    </>
  );
}
