import type { JSX } from 'preact';
import type { Access, Bundle, TrustLevel } from '../../../shared/bundle';
import { formatBytes } from '../../../shared/format';
import { runsJavaScript } from '../../../shared/manifest';
import { setInternet } from '../notices/access-offers';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { ChoiceRow, SwitchRow } from '../ui/settings-row';
import { Sheet } from '../ui/sheet';
import { AllowedHosts } from '../wares/allowed-hosts';
import { WareSettings } from '../wares/ware-settings';
import { DEPARTMENTS } from './departments';

const TRUST_CHOICES: [TrustLevel, string][] = [
  ['standard', 'Standard'],
  ['trusted', 'Trusted'],
  ['verified', 'Verified'],
];

export function DetailSheet({ bundle }: { bundle: Bundle }): JSX.Element {
  const services = useServices();
  const { shop, bridge, frames } = services;
  const { manifest, sizeBytes } = bundle;
  const { slug, name, type, version, author, description } = manifest;
  const close = (): void => void (shop.inspected.value = null);
  const change = (access: Partial<Access>): void => void bridge.setAccess(slug, access);
  const facts = [
    DEPARTMENTS[type].singular,
    version,
    author && `by ${author}`,
    formatBytes(sizeBytes),
  ];
  return (
    <Sheet title={name} onCancel={close} actions={<Button onClick={close}>Done</Button>}>
      <p class="soft">{facts.filter(Boolean).join(' · ')}</p>
      {description && <p>{description}</p>}
      <div class="settings-group">
        <SwitchRow
          label="Enabled"
          value={bundle.enabled}
          onChange={(enabled) => void frames.stop(slug).then(() => change({ enabled }))}
        />
        {runsJavaScript(manifest) && (
          <SwitchRow
            label="Internet access"
            hint="Secure (HTTPS) sites only."
            value={bundle.internet}
            onChange={(isOn) => void setInternet(services, slug, isOn)}
          />
        )}
        {(type === 'app' || type === 'widget') && (
          <ChoiceRow
            label="Trust"
            hint="Above Standard, it may show dialogs."
            choices={TRUST_CHOICES}
            value={bundle.trust}
            onChange={(trust) => change({ trust })}
          />
        )}
      </div>
      <AllowedHosts manifest={manifest} />
      <WareSettings manifest={manifest} />
    </Sheet>
  );
}
