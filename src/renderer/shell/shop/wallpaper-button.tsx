import { Monitor, MonitorOff } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Bundle } from '../../../shared/bundle';
import { questionIn } from '../../../shared/wallpaper';
import { useServices, type Services } from '../services';
import { Button, IconButton } from '../ui/button';

/** Asks first, where there is anything to ask. */
export async function setAsWallpaper(
  { model, bridge, shop }: Services,
  slug: string,
): Promise<void> {
  const { displays } = model.wallpaper.value;
  const isFirst = displays.every((shown) => shown.slug === null);
  const needsAsking = displays.length > 1 || questionIn(await bridge.desktopSupport(), isFirst);
  if (needsAsking) shop.wish.value = { slug, display: null };
  else await bridge.setWallpaper(slug, null);
}

/** Puts a scene on the OS desktop, or takes it off. A card has room only for the icon. */
export function WallpaperButton(props: { scene: Bundle; isCompact?: boolean }): JSX.Element {
  const services = useServices();
  const { model, bridge } = services;
  const { slug } = props.scene.manifest;
  const { displays } = model.wallpaper.value;
  const isEverywhere = displays.every((shown) => shown.slug === slug);
  const [icon, label] = isEverywhere
    ? [MonitorOff, 'Turn off desktop wallpaper']
    : [Monitor, 'Set as desktop wallpaper'];

  const act = (): void =>
    void (isEverywhere ? bridge.controlWallpaper('off') : setAsWallpaper(services, slug));

  if (props.isCompact) return <IconButton icon={icon} label={label} onClick={act} />;
  return (
    <Button icon={icon} onClick={act}>
      {label}
    </Button>
  );
}
