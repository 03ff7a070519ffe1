import { noticeAbout, type Bundle } from '../../../shared/bundle';
import { mayUseSoftwareWebGl } from '../../../shared/stage-address';
import { describeWebGlNeed } from '../../../shared/wallpaper';
import type { Notice } from '../notices/notices';
import type { Services } from '../services';

/** Tells each frame whether it may have software WebGL, and offers that to one that goes without. */
export function grantSoftwareWebGl(services: Services, isDesktop: boolean): void {
  const { bridge, frames, model, notices } = services;
  frames.ready.on((frame) => frame.send('softwareWebGl', isAllowed(services, frame.bundle)));

  const topicOf = (slug: string): string => `${slug} WebGL`;
  function offer(bundle: Bundle | undefined, feature: string | null): void {
    if (bundle) notices.offer(topicOf(bundle.manifest.slug), webGlOffer(services, bundle, feature));
  }

  frames.heard.on(({ frame, message }) => {
    if (message.oddshell !== 'needsWebGl') return;
    const bundle = frame.bundleOf(message.revision);
    const { feature } = message;
    const kind = feature === null ? 'webgl' : 'drawing';
    void bridge.reportMissingFeature({
      slug: bundle.manifest.slug,
      kind,
      what: feature ?? 'WebGL',
    });
    offer(bundle, feature);
  });
  // A wallpaper's own window has no notices.
  if (isDesktop) {
    model.wallpaper.subscribe(({ displays }) => {
      for (const { slug, needsWebGl } of displays)
        if (slug && needsWebGl) offer(model.find(slug), needsWebGl.feature);
    });
  }

  let last = model.preferences.webglScenes.peek();
  model.preferences.webglScenes.subscribe((slugs) => {
    const changed = [...last, ...slugs].filter(
      (slug) => last.includes(slug) !== slugs.includes(slug),
    );
    last = slugs;
    for (const slug of changed) {
      notices.withdraw(topicOf(slug));
      // A scene gets a new page by way of its renderer.
      if (model.find(slug)?.manifest.type !== 'scene') void frames.reload(slug);
    }
  });
}

function isAllowed({ model }: Services, { manifest }: Bundle): boolean {
  const { renderer, webglScenes } = model.preferences;
  const choices = { renderer: renderer.peek(), webglScenes: webglScenes.peek() };
  return mayUseSoftwareWebGl(manifest.slug, choices);
}

export function webGlOffer(services: Services, bundle: Bundle, feature: string | null): Notice {
  const { bridge, model } = services;
  const { slug } = bundle.manifest;
  const { needsRestartForWebGl } = model.system;
  const notice: Notice = {
    ...noticeAbout(bundle),
    text: '',
    tone: 'warning',
    staysUntilDismissed: true,
  };
  if (isAllowed(services, bundle)) {
    if (!needsRestartForWebGl)
      return { ...notice, text: 'It needs WebGL, which does not start on this computer.' };
    const action = { label: 'Restart Oddshell', run: () => void bridge.restart() };
    return { ...notice, text: 'It gets software WebGL when Oddshell restarts.', action };
  }
  function allow(): void {
    model.mark('webglScenes', slug, true);
    if (needsRestartForWebGl) void bridge.restart();
  }
  const effect = needsRestartForWebGl ? 'restarts Oddshell' : 'reloads it';
  const text = `${describeWebGlNeed(feature)} Allowing it ${effect}.`;
  return { ...notice, text, action: { label: 'Use software WebGL', run: allow } };
}
