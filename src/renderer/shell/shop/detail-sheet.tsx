import { Pencil, SlidersHorizontal } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Bundle } from '../../../shared/bundle';
import { settingFieldsOf } from '../../../shared/bundle-settings';
import { isContainerApp } from '../../../shared/container';
import { importedOf } from '../../../shared/imported';
import { runsJavaScript } from '../../../shared/manifest';
import { GetButton } from '../catalogs/get-button';
import { ContainerDetails } from '../containers/container-details';
import { useServices } from '../services';
import { ErrorRow } from '../settings/error-log';
import { FormSheet, TextField } from '../site/form-sheet';
import { Button } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { AllowedHosts } from '../wares/allowed-hosts';
import { Artwork } from './artwork';
import { BundleSettings } from './bundle-settings';
import { Badges } from './card';
import { describeFully } from './describe';
import type { Item } from './items';
import { MainButton } from './main-button';
import { placesOf } from './places';
import { ClearDataButton, RemoveButton } from './remove-button';

const MOST_ERRORS = 3;

export function DetailSheet({ item }: { item: Item }): JSX.Element {
  const services = useServices();
  const { name, type, tags, bundle, listing } = item;
  const { description } = item.bundle ? item.bundle.manifest : item.listing;
  const close = (): void => void (services.shop.inspected.value = null);
  const actions = (
    <>
      {bundle && <RemoveButton bundles={[bundle]} />}
      {bundle && runsJavaScript(bundle.manifest) && type !== 'scene' && (
        <ClearDataButton bundle={bundle} />
      )}
      <span class="grow" />
      <Button autofocus={bundle !== undefined} onClick={close}>
        Done
      </Button>
      {!item.bundle && <GetButton listing={item.listing} isPrimary />}
    </>
  );
  return (
    <Sheet title={name} isWide onCancel={close} actions={actions}>
      <div class="detail-picture" data-is-main={type === 'scene' || !bundle}>
        <Artwork bundle={bundle} listing={listing} isLarge />
        {bundle && <Badges places={placesOf(services, bundle).badges} />}
      </div>
      {bundle && <Uses bundle={bundle} />}
      {description && <p>{description}</p>}
      <small class="soft">
        <p>{describeFully(item)}</p>
        {tags.length > 0 && <p>Tags: {tags.join(', ')}</p>}
      </small>
      {bundle && <Installed bundle={bundle} />}
    </Sheet>
  );
}

function Uses({ bundle }: { bundle: Bundle }): JSX.Element {
  const services = useServices();
  const { shop, catalogs } = services;
  const { manifest } = bundle;
  const update = catalogs.updateOf(manifest.slug);
  const { main, others } = placesOf(services, bundle);
  // Each of these shows its result somewhere that the sheet would cover.
  const closing = others.map((action) => ({ ...action, run: () => closeAnd(action.run) }));
  function closeAnd(run: () => unknown): unknown {
    shop.inspected.value = null;
    return run();
  }
  return (
    <div class="row wrapping">
      <MainButton
        main={manifest.type === 'app' ? { ...main, run: () => closeAnd(main.run) } : main}
        others={closing}
      />
      {update && <GetButton listing={update} />}
      {settingFieldsOf(manifest).length > 0 && (
        <Button icon={SlidersHorizontal} onClick={() => (shop.adjusted.value = manifest.slug)}>
          Settings
        </Button>
      )}
      {importedOf(manifest) && <RenameButton bundle={bundle} />}
    </div>
  );
}

function RenameButton({ bundle: { manifest } }: { bundle: Bundle }): JSX.Element {
  const { bridge } = useServices();
  const [name, setName] = useState<string>();
  return (
    <>
      <Button icon={Pencil} onClick={() => setName(manifest.name)}>
        Rename
      </Button>
      {name !== undefined && (
        <FormSheet
          title={`Rename ${manifest.name}`}
          submitLabel="Save"
          submit={() => bridge.rename(manifest.slug, name)}
          onClose={() => setName(undefined)}
        >
          <TextField label="Name" required value={name} onInput={setName} />
        </FormSheet>
      )}
    </>
  );
}

function Installed({ bundle }: { bundle: Bundle }): JSX.Element {
  const { model } = useServices();
  const errors = model.errors.value
    .filter(({ slug }) => slug === bundle.manifest.slug)
    .slice(0, MOST_ERRORS);
  return (
    <>
      {isContainerApp(bundle) && <ContainerDetails app={bundle} />}
      <BundleSettings bundle={bundle} />
      <AllowedHosts manifest={bundle.manifest} />
      {errors.length > 0 && (
        <div class="settings-group" role="group" aria-label="Recent errors">
          {errors.map((error) => (
            <ErrorRow key={error.message} error={error} />
          ))}
        </div>
      )}
    </>
  );
}
