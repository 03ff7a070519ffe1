import type { JSX } from 'preact';
import { useServices } from '../services';
import { PageHeader } from '../shop/page-header';
import { useSought } from '../shop/use-sought';
import { ADVANCED, SETTINGS } from './all-settings';
import { Section } from './section';
import type { Setting } from './setting';

export function SettingsPage(): JSX.Element {
  return (
    <>
      <PageHeader title="Settings" />
      {Object.entries(SETTINGS).map(([title, settings]) =>
        title === ADVANCED ? (
          <details key={title} class="shop-section">
            <summary>{title}</summary>
            <div class="settings-group">
              <SettingRows settings={settings} />
            </div>
          </details>
        ) : (
          <Section key={title} title={title}>
            <SettingRows settings={settings} />
          </Section>
        ),
      )}
    </>
  );
}

export function SettingRows({ settings }: { settings: Setting[] }): JSX.Element {
  const services = useServices();
  const shown = settings.filter(({ isShown }) => isShown?.(services) ?? true);
  return (
    <>
      {shown.map((setting) => (
        <SettingRow key={setting.label} {...setting} />
      ))}
    </>
  );
}

function SettingRow({ label, hint, Row }: Setting): JSX.Element {
  return (
    <div ref={useSought<HTMLDivElement>(label)} class="setting">
      <Row label={label} hint={hint} />
    </div>
  );
}
