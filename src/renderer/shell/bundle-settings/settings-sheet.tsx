import { RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { settingFieldsOf, type SettingValues } from '../../../shared/bundle-settings';
import type { Manifest } from '../../../shared/manifest';
import { PAGE_ROLE } from '../page-role';
import { useServices } from '../services';
import { FOR_EVERY_WALLPAPER } from '../settings/all-settings';
import { SettingRows } from '../settings/settings-page';
import { FormSheet } from '../site/form-sheet';
import { useLoaded } from '../site/use-loaded';
import { Button } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { SettingsForm } from './settings-form';

/** A ware's settings are saved together, as some are required. The rest show as they are made. */
export function SettingsSheet(props: {
  manifest: Manifest;
  onClose: () => void;
}): JSX.Element | null {
  const { manifest, onClose } = props;
  const { slug, name, type } = manifest;
  const { bridge, model } = useServices();
  const [changeCount, setChangeCount] = useState(0);
  const [stored] = useLoaded(() => bridge.bundleSettings(slug), [changeCount]);
  // These stay on top of what is stored, so that a late answer never undoes what is being typed.
  const [edits, setEdits] = useState<SettingValues>({});
  useEffect(() => bridge.on('settingsChanged', () => setChangeCount((count) => count + 1)), []);
  // A scene is previewed meanwhile, which also moves the windows out of its way.
  const isWatched = PAGE_ROLE === 'window' && model.usable(slug, 'scene') !== undefined;
  useEffect(() => {
    if (!isWatched) return undefined;
    model.previewed.value = slug;
    return () => (model.previewed.value = null);
  }, [isWatched]);
  if (!stored) return null;

  const isLive = type !== 'app';
  const title = `${name} settings`;
  const fields = settingFieldsOf(manifest);
  const form =
    fields.length === 0 ? (
      <SharedSettings />
    ) : (
      <SettingsForm
        fields={fields}
        values={{ ...stored, ...edits }}
        onPick={(key) => {
          setEdits((before) =>
            Object.fromEntries(Object.entries(before).filter(([other]) => other !== key)),
          );
          void bridge.pickForSetting(slug, key);
        }}
        onChange={(key, value) => {
          setEdits((before) => ({ ...before, [key]: value }));
          if (isLive) void bridge.changeSettings(slug, { [key]: value });
        }}
      />
    );
  if (!isLive) {
    return (
      <FormSheet
        title={title}
        submitLabel="Save"
        submit={() => bridge.changeSettings(slug, edits)}
        onClose={onClose}
      >
        {form}
      </FormSheet>
    );
  }

  const actions = (
    <>
      {fields.length > 0 && (
        <Button
          icon={RotateCcw}
          onClick={() => void bridge.resetSettings(slug).then(() => setEdits({}))}
        >
          Reset
        </Button>
      )}
      <span class="grow" />
      <Button kind="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Sheet title={title} actions={actions} onCancel={onClose}>
      <div class={isWatched ? 'watched-settings' : undefined}>{form}</div>
    </Sheet>
  );
}

function SharedSettings(): JSX.Element {
  return (
    <div class="shop-section">
      <p class="soft">It has no settings of its own. These are for every wallpaper.</p>
      <div class="settings-group">
        <SettingRows settings={FOR_EVERY_WALLPAPER} />
      </div>
    </div>
  );
}
