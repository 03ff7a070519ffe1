import { Braces, CircleAlert, CircleCheck, Container, LoaderCircle } from 'lucide-preact';
import type { JSX } from 'preact';
import { CONTAINER_CAUTION, isContainerManifest } from '../../../shared/container';
import { importedOf } from '../../../shared/imported';
import { runsJavaScript, type Manifest } from '../../../shared/manifest';
import { ContainerWishes } from '../containers/container-details';
import type { Model } from '../model';
import { useServices } from '../services';
import { describeFully } from '../shop/describe';
import { Button } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { AllowedHosts } from '../wares/allowed-hosts';
import { followInstall, USE_AT_ONCE } from './after-install';
import { ConversionBar } from './conversion-bar';
import type { Entry } from './install-queue';
import { OfferedPicture } from './offered-picture';
import './install.css';

export function InstallSheet(): JSX.Element | null {
  const services = useServices();
  const { installs, model } = services;
  const entries = installs.entries.value;
  if (entries.length === 0) return null;
  const waiting = entries.flatMap((entry) => (entry.status === 'waiting' ? [entry.manifest] : []));
  const isBusy = entries.some(({ status }) => status === 'installing');
  const [only] = entries.length === 1 ? waiting : [];

  const atOnce = only && !model.find(only.slug) ? USE_AT_ONCE[only.type] : undefined;
  // A bundle can relay a drop at any moment, and the key that the user meant for it must not install.
  const takesKeyboard = !installs.isRelayed;

  async function install(use?: typeof atOnce): Promise<void> {
    const [first] = await installs.installAll();
    if (first) await followInstall(services, first, use);
  }

  const plainLabel = only && model.find(only.slug) ? 'Replace' : 'Install';
  const actions =
    waiting.length > 0 || isBusy ? (
      <>
        <Button onClick={() => installs.dismiss()}>Cancel</Button>
        {atOnce && <Button onClick={() => void install()}>Install</Button>}
        <Button kind="primary" type="submit" disabled={isBusy} autofocus={takesKeyboard}>
          {atOnce?.label ?? plainLabel}
        </Button>
      </>
    ) : (
      <Button key="done" kind="primary" autofocus onClick={() => installs.dismiss()}>
        Done
      </Button>
    );
  return (
    <Sheet
      title={only ? questionFor(only, model) : summaryOf(entries)}
      actions={actions}
      onCancel={() => installs.dismiss()}
      onSubmit={() => void install(atOnce)}
    >
      <ul class="install-list">
        {entries.map((entry) => (
          <EntryRow key={entry.id} entry={entry} isAlone={entries.length === 1} />
        ))}
      </ul>
      {waiting.some(isContainerManifest) && (
        <p class="install-caution row">
          <Container size={18} />
          {CONTAINER_CAUTION}
        </p>
      )}
      {waiting.some((manifest) => runsJavaScript(manifest) && !isContainerManifest(manifest)) && (
        <p class="install-caution row">
          <Braces size={18} />
          <span>
            <strong>{only ? 'It is a small program.' : 'Some of these are small programs.'}</strong>{' '}
            Oddshell keeps your files from {only ? 'it' : 'them'}, and the internet too until you
            allow that.
          </span>
        </p>
      )}
    </Sheet>
  );
}

function questionFor(manifest: Manifest, model: Model): string {
  const { slug, name, version } = manifest;
  const installed = model.find(slug)?.manifest;
  if (!installed) return `Install ${name}?`;
  return importedOf(manifest)
    ? `Replace ${installed.name}?`
    : `Replace ${installed.version} with ${version}?`;
}

function summaryOf(entries: Entry[]): string {
  const count = (status: Entry['status']): number =>
    entries.filter((e) => e.status === status).length;
  if (count('installing') > 0)
    return `Installing ${entries.length - count('waiting')} of ${entries.length}…`;
  if (count('waiting') > 0) return `Install ${count('waiting')} of ${entries.length} files?`;
  if (count('installed') > 0) return `Installed ${count('installed')} of ${entries.length}`;
  return entries.length === 1 ? 'This file cannot be installed' : 'These files cannot be installed';
}

function EntryRow({ entry, isAlone }: { entry: Entry; isAlone: boolean }): JSX.Element {
  const { model, catalogs } = useServices();
  if (entry.status === 'failed') {
    return (
      <li data-status="failed">
        <CircleAlert aria-label="Failed" />
        <div class="grow">
          <strong>{entry.fileName}</strong>
          <p class="soft">{entry.reason}</p>
        </div>
      </li>
    );
  }
  const { status, manifest, warnings, sizeBytes, picture } = entry;
  const { name, slug, description } = manifest;
  const listing = catalogs.state.value.listings.find((row) => row.slug === slug);
  const Icon = status === 'installing' ? LoaderCircle : CircleCheck;
  const replaced = status === 'waiting' ? model.find(slug)?.manifest : undefined;
  return (
    <li data-status={status}>
      {status === 'waiting' ? (
        <OfferedPicture manifest={manifest} picture={picture} />
      ) : (
        <Icon aria-label={status} />
      )}
      <div class="grow">
        <strong>{name}</strong>
        <p class="soft">{describeFully({ bundle: { manifest, sizeBytes }, listing })}</p>
        {isAlone && description && <p class="install-description">{description}</p>}
        {status === 'installing' && <ConversionBar offerId={entry.id} />}
        <AllowedHosts manifest={manifest} />
        {isContainerManifest(manifest) && <ContainerWishes manifest={manifest} />}
        {replaced && (
          <p>
            Takes the place of {replaced.name}
            {!importedOf(replaced) && ` ${replaced.version}`}, and keeps its data.
          </p>
        )}
        {status === 'waiting' && entry.notes.map((note) => <p key={note}>{note}</p>)}
        {warnings.length > 0 && (
          <details class="soft">
            <summary>Notes for its author ({warnings.length})</summary>
            {warnings.map((warning) => (
              <p key={warning}>{warning}</p>
            ))}
          </details>
        )}
      </div>
    </li>
  );
}
