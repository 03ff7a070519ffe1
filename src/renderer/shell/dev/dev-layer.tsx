import { Bug } from 'lucide-preact';
import type { JSX } from 'preact';
import type { EnvOverrides } from '../../../shared/dev';
import { useServices } from '../services';
import { bind } from '../settings/bind';
import { IconButton } from '../ui/button';
import { ChoiceRow, SwitchRow } from '../ui/settings-row';
import { DevErrors } from './dev-errors';

const OVERRIDES: { [Key in keyof EnvOverrides]-?: [label: string, values: EnvOverrides[Key][]] } = {
  tod: ['Time of day', ['dawn', 'day', 'dusk', 'night']],
  season: ['Season', ['spring', 'summer', 'autumn', 'winter', 'halloween', 'newYear']],
  perfTier: ['perfTier', ['high', 'normal', 'low']],
};

/** A window or a card shows its own bundle's errors. Any others lie over the desktop. */
export function DevLayer(): JSX.Element | null {
  const { dev, model, frames } = useServices();
  const slug = dev.state.value?.slug;
  if (slug === undefined) return null;
  const isScene = model.find(slug)?.manifest.type === 'scene';
  return (
    <div class="dev-layer">
      {(isScene || !frames.of(slug)) && <DevErrors slug={slug} />}
      {isScene && <ScenePanel />}
    </div>
  );
}

function ScenePanel(): JSX.Element {
  const { dev, model, bridge } = useServices();
  return (
    <section class="dev-panel settings-group" aria-label="Scene controls">
      <div class="settings-row">
        <FrameTime />
        <IconButton
          icon={Bug}
          label="Open DevTools"
          onClick={() => void bridge.openDevTools(null)}
        />
      </div>
      {Object.entries(OVERRIDES).map(([key, [label, values]]) => (
        <ChoiceRow<string | undefined>
          key={key}
          label={label}
          value={dev.overrides.value[key as keyof EnvOverrides]}
          choices={[
            [undefined, 'As it is'],
            ...values.map((value) => [value, value ?? ''] as const),
          ]}
          onChange={(value) => dev.pretend({ [key]: value })}
        />
      ))}
      <SwitchRow label="Reduced motion" {...bind(model, 'reduceMotion')} />
      <SwitchRow
        label="Test audio"
        value={dev.playsAudio.value}
        onChange={(isOn) => (dev.playsAudio.value = isOn)}
      />
    </section>
  );
}

function FrameTime(): JSX.Element {
  const { dev, model, frames } = useServices();
  const time = dev.frameTime.value;
  const isRunning = frames.of(dev.state.value?.slug ?? '')?.state.value === 'running';
  const isMoving = time && isRunning && !model.preferences.reduceMotion.value;
  return (
    <strong class="grow">
      {isMoving ? `${time.workMs.toFixed(1)} ms a frame, ${Math.round(time.fps)} fps` : 'No frames'}
    </strong>
  );
}
