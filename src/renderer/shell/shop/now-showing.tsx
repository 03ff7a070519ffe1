import { Info, RotateCw, SlidersHorizontal } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { BundleOf } from '../../../shared/bundle';
import { importedOf } from '../../../shared/imported';
import { fileUrl } from '../../../shared/urls';
import { describeState, type DisplayStatus } from '../../../shared/wallpaper';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';
import { Artwork } from './artwork';
import { ActionButton, MainButton } from './main-button';
import { PageHeader } from './page-header';
import { placesOf } from './places';
import { describeDisplay, runLive, wallpaperControls } from './set-wallpaper';
import './now-showing.css';

const DAY_MS = 24 * 60 * 60_000;

/** The head of the first page: what is on each display. */
export function NowShowing(): JSX.Element {
  const services = useServices();
  const { model } = services;
  const { displays, warning, hasStill, stillOf = null } = model.wallpaper.value;
  const { pause, next, off } = wallpaperControls(services);
  if (model.liveDisplays().length === 0) {
    const tagline = hasStill
      ? `It shows a still of ${model.find(stillOf)?.manifest.name ?? 'a wallpaper'}.`
      : "It has your system's own wallpaper. Choose one below, or add your own picture or video.";
    return (
      <>
        <PageHeader title="Your desktop" tagline={tagline}>
          {hasStill && <ActionButton {...off} />}
        </PageHeader>
        <Suggestion />
      </>
    );
  }
  return (
    <>
      <PageHeader
        title="Your desktop"
        tagline={warning ?? 'This stays on when you close the Shop.'}
      >
        <ActionButton {...pause} />
        <ActionButton {...next} />
        <ActionButton {...off} />
      </PageHeader>
      <div class="heroes">
        {displays.map((shown) => (
          <Display key={shown.display} shown={shown} isAlone={displays.length === 1} />
        ))}
      </div>
    </>
  );
}

function Display({ shown, isAlone }: { shown: DisplayStatus; isAlone: boolean }): JSX.Element {
  const services = useServices();
  const { model, shop } = services;
  const { display, state, playlist, message } = shown;
  const scene = model.usable(shown.slug, 'scene');
  const eyebrow = isAlone ? 'Now showing' : describeDisplay(shown);
  if (!scene) {
    return (
      <Hero eyebrow={eyebrow} title="System wallpaper">
        <Button onClick={() => shop.open('scene')}>Choose one</Button>
      </Hero>
    );
  }
  const { slug, name } = scene.manifest;
  const doing = `${describeState(shown)}.${playlist ? ` The playlist ${playlist} chooses the next.` : ''}`;
  return (
    <Hero eyebrow={eyebrow} title={name} text={`${doing} ${message ?? ''}`} scene={scene}>
      {state === 'failed' && (
        <Button icon={RotateCw} onClick={() => void runLive(services, { slug, display })}>
          Try again
        </Button>
      )}
      <Button icon={SlidersHorizontal} onClick={() => (shop.adjusted.value = slug)}>
        Wallpaper settings
      </Button>
      <Button icon={Info} onClick={() => (shop.inspected.value = slug)}>
        Details
      </Button>
    </Hero>
  );
}

function Suggestion(): JSX.Element | null {
  const services = useServices();
  const scenes = services.model
    .ofType('scene')
    .filter(({ enabled, manifest }) => enabled && manifest.heroSafe && !importedOf(manifest));
  const scene = scenes[Math.floor(Date.now() / DAY_MS) % scenes.length];
  if (!scene) return null;
  const { name, description } = scene.manifest;
  return (
    <Hero eyebrow="Wallpaper of the day" title={name} text={description} scene={scene}>
      <MainButton {...placesOf(services, scene)} />
    </Hero>
  );
}

function Hero(props: {
  eyebrow: string;
  title: string;
  text?: string;
  scene?: BundleOf<'scene'>;
  children: ComponentChildren;
}): JSX.Element {
  const { eyebrow, title, text, scene, children } = props;
  return (
    <section class="hero on-picture" aria-label={eyebrow}>
      {scene && <img src={fileUrl(scene, scene.manifest.wallpaper)} alt="" draggable={false} />}
      <small class="one-line">{eyebrow}</small>
      <h2 class="one-line">{title}</h2>
      <p>{text}</p>
      <div class="row">{children}</div>
    </section>
  );
}

/** The same in small, so that it is one click away on every other page. */
export function NowShowingTile(): JSX.Element | null {
  const services = useServices();
  const { model } = services;
  const scene = model.usable(model.liveDisplays()[0]?.slug ?? null, 'scene');
  if (!scene) return null;
  const { pause, next, settings } = wallpaperControls(services);
  return (
    <div class="now-showing-tile" role="group" aria-label="On your desktop">
      <Artwork bundle={scene} />
      <strong class="one-line">{scene.manifest.name}</strong>
      <div class="row">
        {[pause, next, settings].map(({ icon, label, run }, index) => (
          <IconButton key={index} icon={icon} label={label} onClick={() => void run()} />
        ))}
      </div>
    </div>
  );
}
