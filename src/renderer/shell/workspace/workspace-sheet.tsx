import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { contentOf, type Needed, type Workspace } from '../../../shared/workspace';
import { CatalogRow } from '../catalogs/catalog-settings';
import { GetButton } from '../catalogs/get-button';
import { useServices } from '../services';
import { DEPARTMENTS } from '../shop/departments';
import { Button } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { applyWorkspace } from './apply';

export function WorkspaceSheet(): JSX.Element | null {
  const workspace = useServices().overlays.workspace.value;
  return workspace && <OpenWorkspace workspace={workspace} />;
}

function OpenWorkspace({ workspace }: { workspace: Workspace }): JSX.Element {
  const services = useServices();
  const { model, catalogs, overlays, notices } = services;
  useEffect(() => catalogs.read(), []);
  const { listings, catalogs: known } = catalogs.state.value;
  const listingOf = ({ slug, type }: Needed): (typeof listings)[number] | undefined =>
    listings.find((listing) => listing.slug === slug && listing.type === type);
  const missing = contentOf(workspace).filter(({ slug }) => !model.find(slug));
  const available = missing.flatMap((needed) => listingOf(needed) ?? []);
  const unread =
    available.length < missing.length ? known.filter(({ fetchedAt }) => !fetchedAt) : [];
  const close = (): void => void (overlays.workspace.value = null);

  async function apply(): Promise<void> {
    close();
    await applyWorkspace(services, workspace);
    notices.show({ text: `The workspace "${workspace.name}" is in use.`, tone: 'success' });
  }

  const actions = (
    <>
      <Button onClick={close}>Cancel</Button>
      {available.length > 1 && (
        <Button onClick={() => void catalogs.get(...available)}>Get all {available.length}</Button>
      )}
      <Button kind="primary" type="submit">
        {missing.length > 0 ? 'Apply without them' : 'Apply'}
      </Button>
    </>
  );
  return (
    <Sheet
      title={`Use the workspace "${workspace.name}"?`}
      actions={actions}
      onCancel={close}
      onSubmit={() => void apply()}
    >
      <p class="soft">
        It changes your scene, sets, widgets and pins. Nothing that you have saved is lost.
      </p>
      {missing.length > 0 && (
        <>
          <h3>Not installed</h3>
          <div class="settings-group">
            {missing.map((needed) => {
              const listing = listingOf(needed);
              return (
                <div key={needed.slug} class="settings-row">
                  <span class="grow">
                    {listing?.name ?? needed.slug}
                    <small class="soft">{DEPARTMENTS[needed.type].singular}</small>
                  </span>
                  {listing ? (
                    <GetButton listing={listing} />
                  ) : (
                    <small class="soft">In no catalog that you have read</small>
                  )}
                </div>
              );
            })}
            {unread.map((info) => (
              <CatalogRow key={info.name} info={info} />
            ))}
          </div>
        </>
      )}
    </Sheet>
  );
}
