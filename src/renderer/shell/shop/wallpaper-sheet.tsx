import type { JSX } from 'preact';
import { questionIn } from '../../../shared/wallpaper';
import { useServices } from '../services';
import { useLoaded } from '../site/use-loaded';
import { Button } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { nameOf, runLive } from './set-wallpaper';
import type { WallpaperWish } from './shop-state';

/** Says what a live wallpaper does to this desktop, and asks. */
export function WallpaperSheet(): JSX.Element | null {
  const wish = useServices().shop.wish.value;
  return wish && <OpenSheet wish={wish} />;
}

function OpenSheet({ wish }: { wish: WallpaperWish }): JSX.Element | null {
  const services = useServices();
  const { model, bridge, shop, notices } = services;
  const [support] = useLoaded(() => bridge.desktopSupport(), []);
  if (!support) return null;
  const name = nameOf(services, wish);
  const close = (): void => void (shop.wish.value = null);

  async function setStill(slug: string): Promise<void> {
    close();
    await bridge.setSystemStill(slug);
    notices.show({ text: `A still of ${name} is now your wallpaper.`, tone: 'success' });
  }

  function accept(): void {
    close();
    void runLive(services, wish);
  }

  function runOverIcons(): void {
    model.save({ mayCoverIcons: true });
    accept();
  }

  const isStill = support.technique === 'still';
  const actions = (
    <>
      <Button onClick={close}>Cancel</Button>
      {isStill && <Button onClick={runOverIcons}>Run it live anyway</Button>}
      {'slug' in wish && !isStill && support.canSetStill && (
        <Button onClick={() => void setStill(wish.slug)}>Use a still instead</Button>
      )}
      <Button kind="primary" type="submit" autofocus>
        {isStill ? 'Use a still' : 'Run it live'}
      </Button>
    </>
  );
  return (
    <Sheet title={`Set ${name} as wallpaper?`} actions={actions} onCancel={close} onSubmit={accept}>
      <p>{questionIn(support, true)}</p>
    </Sheet>
  );
}
