import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { BundleOf } from '../../../shared/bundle';
import { CROSSFADE_MS } from '../../../shared/crossfade';
import { rendererFor, stagePageKey, stageUrl } from '../../../shared/stage-address';
import { fileUrl } from '../../../shared/urls';
import { FrameElement, useFrame } from '../frames/bundle-frame';
import { desktopMenu } from '../menus/menus';
import { useServices } from '../services';
import './backdrop.css';
import { useLayers, type ShownLayer } from './layers';

export function Backdrop(): JSX.Element {
  const services = useServices();
  const { model, overlays } = services;
  const scene = model.applied('scene');
  const { renderer, webglScenes, reduceMotion } = model.preferences;
  const choices = { renderer: renderer.value, webglScenes: webglScenes.value };
  const drawnBy = rendererFor(scene?.manifest.slug ?? '', choices, model.system.mayHaveGpu);
  const isTooHeavy = model.lowering.value.stills.includes(scene?.manifest.slug ?? '');
  const layers = useLayers(
    scene && !isTooHeavy
      ? { key: stagePageKey(scene, drawnBy), scene, url: stageUrl(scene, drawnBy) }
      : undefined,
    (left) => model.find(left.scene.manifest.slug)?.enabled === true,
  );
  return (
    <div
      class="backdrop"
      style={{ '--crossfade': `${reduceMotion.value ? 0 : CROSSFADE_MS}ms` }}
      onContextMenu={(event) => overlays.showMenu(event, desktopMenu(services))}
    >
      {scene && isTooHeavy && <Still scene={scene} />}
      {layers.map(({ key, ...layer }) => (
        <Scene key={key} {...layer} />
      ))}
    </div>
  );
}

function Still({ scene }: { scene: BundleOf<'scene'> }): JSX.Element {
  return <img class="backdrop-still" src={fileUrl(scene, scene.manifest.wallpaper)} alt="" />;
}

/** The still wallpaper shows until the stage is ready, and again if the scene fails. */
function Scene({ scene, url, role, onSettled }: Omit<ShownLayer, 'key'>): JSX.Element {
  const { frames, notices, dev } = useServices();
  const frame = useFrame(scene);
  const { name, slug, fallbackColor } = scene.manifest;
  const fault = frame.fault.value;
  const hasStage = !['loading', 'removed'].includes(frame.state.value);
  const isSettled = fault !== undefined || frame.state.value === 'running';

  useEffect(() => {
    if (isSettled) onSettled();
  }, [isSettled, scene.revision, role]);

  useEffect(() => {
    if (!fault) return undefined;
    // A scene holds no work of the user's, so one that hangs is not waited for.
    const stopped = frames.stop(slug);
    if (dev.state.peek()?.slug === slug) return void stopped.then(() => frame.standBy());
    return notices.show({
      from: name,
      text: `This wallpaper has stopped, so its still picture is showing. ${fault.message}`,
      tone: 'error',
      staysUntilDismissed: true,
      action: { label: 'Reload', run: () => void frames.reload(slug) },
    });
  }, [fault]);

  return (
    <div
      class="backdrop-scene"
      data-role={role}
      style={{ backgroundColor: fallbackColor }}

      inert
    >
      {!hasStage && <Still key="still" scene={scene} />}
      <FrameElement frame={frame} title={name} url={url} />
    </div>
  );
}
