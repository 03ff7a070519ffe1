import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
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
  const layers = useLayers(
    scene && { key: stagePageKey(scene, drawnBy), scene, url: stageUrl(scene, drawnBy) },
    (left) => model.find(left.scene.manifest.slug)?.enabled === true,
  );
  return (
    <div
      class="backdrop"
      style={{ '--crossfade': `${reduceMotion.value ? 0 : CROSSFADE_MS}ms` }}
      onContextMenu={(event) => overlays.showMenu(event, desktopMenu(services))}
    >
      {layers.map(({ key, ...layer }) => (
        <Scene key={key} {...layer} />
      ))}
    </div>
  );
}

/** The still wallpaper shows until the stage is ready, and again if the scene fails. */
function Scene({ scene, url, role, onSettled }: Omit<ShownLayer, 'key'>): JSX.Element {
  const { frames, notices, dev } = useServices();
  const frame = useFrame(scene);
  const { name, slug, wallpaper, fallbackColor } = scene.manifest;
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
      {!hasStage && (
        <img key="still" class="backdrop-still" src={fileUrl(scene, wallpaper)} alt="" />
      )}
      <FrameElement frame={frame} title={name} url={url} />
    </div>
  );
}
