import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { BundleOf } from '../../../shared/bundle';
import { rendererFor, stagePageKey, stageUrl } from '../../../shared/stage-address';
import { fileUrl } from '../../../shared/urls';
import { FrameElement, useFrame } from '../frames/bundle-frame';
import { desktopMenu } from '../menus/menus';
import { useServices } from '../services';
import './backdrop.css';

export function Backdrop(): JSX.Element {
  const services = useServices();
  const { model, overlays } = services;
  const scene = model.applied('scene');
  const { renderer, webglScenes } = model.preferences;
  const choices = { renderer: renderer.value, webglScenes: webglScenes.value };
  const drawnBy = rendererFor(scene?.manifest.slug ?? '', choices, model.system.mayHaveGpu);
  return (
    <div
      class="backdrop"
      onContextMenu={(event) => overlays.showMenu(event, desktopMenu(services))}
    >
      {scene && (
        <Scene key={stagePageKey(scene, drawnBy)} scene={scene} url={stageUrl(scene, drawnBy)} />
      )}
    </div>
  );
}

/** The still wallpaper shows until the stage is ready, and again if the scene fails. */
function Scene({ scene, url }: { scene: BundleOf<'scene'>; url: string }): JSX.Element {
  const { frames, notices, dev } = useServices();
  const frame = useFrame(scene);
  const { name, slug, wallpaper, fallbackColor } = scene.manifest;
  const fault = frame.fault.value;
  const hasStage = !['loading', 'removed'].includes(frame.state.value);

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
