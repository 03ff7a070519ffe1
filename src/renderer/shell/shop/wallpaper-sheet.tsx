import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { questionIn, type DesktopSupport } from '../../../shared/wallpaper';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { ChoiceRow } from '../ui/settings-row';
import { Sheet } from '../ui/sheet';

/** Asks what must be asked before a scene goes on the OS desktop: where, and what it does to that desktop. */
export function WallpaperSheet(): JSX.Element | null {
  const { model, bridge, shop, notices } = useServices();
  const display = useSignal<number | null>(null);
  const scene = model.usable(
    shop.wish.value && 'slug' in shop.wish.value ? shop.wish.value.slug : null,
    'scene',
  );
  const support = useSignal<DesktopSupport | null>(null);
  useEffect(() => {
    support.value = null;
    if (scene) void bridge.desktopSupport().then((found) => (support.value = found));
  }, [scene?.manifest.slug]);
  if (!scene || !support.value) return null;
  const { slug, name } = scene.manifest;
  const { displays } = model.wallpaper.value;
  const question = questionIn(support.value, true);
  const close = (): void => void (shop.wish.value = null);

  async function setStill(): Promise<void> {
    close();
    await bridge.setSystemStill(slug);
    notices.show({ text: `A still of ${name} is now your wallpaper.`, tone: 'success' });
  }

  function runOverIcons(): void {
    model.save({ mayCoverIcons: true });
    accept();
  }

  const isStill = support.value.technique === 'still';
  const actions = (
    <>
      <Button onClick={close}>Cancel</Button>
      {isStill && <Button onClick={runOverIcons}>Run it live anyway</Button>}
      {question && !isStill && support.value.canSetStill && (
        <Button onClick={() => void setStill()}>Use a still instead</Button>
      )}
      <Button kind="primary" type="submit">
        {isStill ? 'Use a still' : 'Run it live'}
      </Button>
    </>
  );
  function accept(): void {
    close();
    void bridge.setWallpaper(slug, display.value);
  }
  return (
    <Sheet
      title={`Set ${name} as desktop wallpaper?`}
      actions={actions}
      onCancel={close}
      onSubmit={accept}
    >
      {question && <p>{question}</p>}
      {displays.length > 1 && (
        <div class="settings-group">
          <ChoiceRow<number | null>
            label="Show it on"
            value={display.value}
            onChange={(chosen) => (display.value = chosen)}
            choices={[
              [null, 'Every display'],
              ...displays.map(
                ({ display: number, label }) => [number, `Display ${number} ${label}`] as const,
              ),
            ]}
          />
        </div>
      )}
    </Sheet>
  );
}
