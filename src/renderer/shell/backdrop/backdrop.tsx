import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { BundleOf } from '../../../shared/bundle';
import { fileUrl, runningHost } from '../../../shared/urls';
import { FrameElement, useFrame } from '../frames/bundle-frame';
import { useServices } from '../services';
import './backdrop.css';

export function Backdrop(): JSX.Element {
  const { model } = useServices();
  const scene = model.usable(model.preferences.scene.value, 'scene');
  return <div class="backdrop">{scene && <Scene key={runningHost(scene)} scene={scene} />}</div>;
}

/** The still wallpaper shows until the stage is ready, and again if the scene fails. */
function Scene({ scene }: { scene: BundleOf<'scene'> }): JSX.Element {
  const { frames, notices } = useServices();
  const frame = useFrame(scene);
  const { name, slug, wallpaper, fallbackColor } = scene.manifest;
  const fault = frame.fault.value;

  useEffect(() => {
    if (!fault) return undefined;
    // A scene holds no work of the user's, so one that hangs is not waited for.
    void frames.stop(slug);
    return notices.show({
      from: name,
      text: `This scene has stopped, so its still picture is showing. ${fault.message}`,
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
      <img class="backdrop-still" src={fileUrl(scene, wallpaper)} alt="" />
      <FrameElement frame={frame} title={name} />
    </div>
  );
}
