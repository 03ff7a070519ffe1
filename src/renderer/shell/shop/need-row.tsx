import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Bundle } from '../../../shared/bundle';
import { describeBlocked, needOf, type DisplayStatus } from '../../../shared/wallpaper';
import { webGlOffer } from '../frames/software-webgl';
import { stopAndSetAccess } from '../notices/access-offers';
import type { Notice } from '../notices/notices';
import { useServices, type Services } from '../services';
import { Button } from '../ui/button';

/** What the wallpaper on the user's desktop needs of them, and its cure. A notification leads here. */
export function NeedRow({ bundle }: { bundle: Bundle }): JSX.Element | null {
  const services = useServices();
  const { displays } = services.model.wallpaper.value;
  const shown = displays.find((one) => one.slug === bundle.manifest.slug && needOf(one));
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => row.current?.scrollIntoView({ block: 'nearest' }), [Boolean(shown)]);
  if (!shown) return null;
  const { text, action } = cureFor(services, bundle, shown);
  return (
    <div ref={row} class="settings-row need-row" role="alert">
      <TriangleAlert size={18} />
      <span class="grow">{text}</span>
      {action && (
        <Button kind="primary" onClick={() => void action.run()}>
          {action.label}
        </Button>
      )}
    </div>
  );
}

function cureFor(
  services: Services,
  bundle: Bundle,
  { blockedHost, needsWebGl, message, state }: DisplayStatus,
): Pick<Notice, 'text' | 'action'> {
  const { slug } = bundle.manifest;
  if (blockedHost) {
    const run = (): unknown => stopAndSetAccess(services, slug, { internet: true });
    return { text: describeBlocked(blockedHost), action: { label: 'Allow internet', run } };
  }
  if (needsWebGl) return webGlOffer(services, bundle, needsWebGl.feature);
  const retry = { label: 'Try again', run: () => void services.bridge.retryWallpapers() };
  return { text: message ?? '', action: state === 'failed' ? retry : undefined };
}
