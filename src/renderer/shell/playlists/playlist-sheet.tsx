import { ArrowUp, Plus, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { findPlaylist, withoutPlaylist, withPlaylist } from '../../../shared/playlist-edits';
import { TRIGGERS, type Playlist, type Trigger } from '../../../shared/playlists';
import { useServices } from '../services';
import { field, type Binding } from '../settings/bind';
import { minuteChoices } from '../settings/minutes';
import { Artwork } from '../shop/artwork';
import { setWallpaper } from '../shop/set-wallpaper';
import { FormSheet, TextField } from '../site/form-sheet';
import { Button, IconButton } from '../ui/button';
import { Caption, ChoiceRow, SwitchRow } from '../ui/settings-row';
import { nameFor } from './playlist-actions';
import { WallpaperPicker } from './wallpaper-picker';
import { PlaceRow } from './place-row';

const DAY_MINUTES = 24 * 60;

/** `original` has no name if it is new. */
export function PlaylistSheet({
  original,
  onClose,
}: {
  original: Playlist;
  onClose: () => void;
}): JSX.Element {
  const services = useServices();
  const { model, shop } = services;
  const [value, onChange] = useState(original);
  const draft = { value, onChange };

  const name = value.name.trim() || nameFor(model, value.scenes);

  function save(): Promise<void> {
    const twin = findPlaylist(model.playing(), name);
    if (twin && twin.name !== original.name)
      return Promise.reject(new Error('Give it a name that no other playlist has.'));
    model.save(withPlaylist(model.playing(), { ...value, name }, original.name || name));
    if (original.name) return Promise.resolve();
    shop.chosen.value = [];
    return setWallpaper(services, { playlist: name, display: null });
  }

  function remove(): void {
    model.save(withoutPlaylist(model.playing(), original.name));
    onClose();
  }

  return (
    <FormSheet
      title={original.name ? `Edit ${original.name}` : 'New playlist'}
      submitLabel={original.name ? 'Save' : 'Save and play on my desktop'}
      submit={save}
      onClose={onClose}
    >
      <TextField
        label="Name"
        placeholder={name}
        value={value.name}
        onInput={field(draft, 'name').onChange}
      />
      <SceneRows playlist={value} onChange={field(draft, 'scenes').onChange} />
      <WallpaperPicker
        taken={value.scenes}
        onPick={(slug) => onChange({ ...value, scenes: [...value.scenes, slug] })}
      />
      <div class="settings-group">
        <SwitchRow label="Shuffle" {...field(draft, 'isShuffled')} />
        <ChoiceRow
          label="Change the wallpaper"
          hint={value.trigger === 'login' ? 'Each time that Oddshell starts.' : undefined}
          choices={Object.entries(TRIGGERS) as [Trigger, string][]}
          {...field(draft, 'trigger')}
        />
        {value.trigger === 'timer' && (
          <ChoiceRow
            label="Every"
            choices={minuteChoices(value.minutes, DAY_MINUTES)}
            {...field(draft, 'minutes')}
          />
        )}
        {value.trigger === 'times' && <TimesRow {...field(draft, 'times')} />}
        {value.trigger === 'sun' && <PlaceRow {...field(draft, 'place')} />}
      </div>
      {original.name && (
        <Button kind="danger" onClick={remove}>
          Delete this playlist
        </Button>
      )}
    </FormSheet>
  );
}

function TimesRow({ value: times, onChange }: Binding<string[]>): JSX.Element {
  return (
    <div class="settings-row settings-form" role="group" aria-label="Times">
      {times.map((time, index) => (
        <input
          key={index}
          class="field"
          type="time"
          required
          aria-label={`Time ${index + 1}`}
          value={time}
          onInput={({ currentTarget }) => onChange(times.with(index, currentTarget.value))}
        />
      ))}
      {times.length > 1 && (
        <IconButton
          icon={X}
          label="Remove the last time"
          onClick={() => onChange(times.slice(0, -1))}
        />
      )}
      <IconButton icon={Plus} label="Add a time" onClick={() => onChange([...times, ''])} />
    </div>
  );
}

function SceneRows({
  playlist,
  onChange,
}: {
  playlist: Playlist;
  onChange: (scenes: string[]) => void;
}): JSX.Element {
  const { model } = useServices();
  const { scenes, trigger, times, isShuffled } = playlist;
  const moments = {
    timer: [],
    login: [],
    times: times.map((time) => `From ${time}`),
    sun: ['From sunrise', 'From sunset'],
    theme: ['In light mode', 'In dark mode'],
  };
  return (
    <div class="settings-group" role="group" aria-label="Wallpapers">
      {scenes.map((slug, index) => {
        const name = model.find(slug)?.manifest.name ?? `${slug} (not installed)`;
        const rest = scenes.toSpliced(index, 1);
        return (
          <div key={slug} class="settings-row">
            <Artwork bundle={model.find(slug)} />
            <Caption label={name} hint={isShuffled ? undefined : moments[trigger][index]} />
            {index > 0 && (
              <IconButton
                icon={ArrowUp}
                label={`Move ${name} up`}
                onClick={() => onChange(rest.toSpliced(index - 1, 0, slug))}
              />
            )}
            <IconButton icon={X} label={`Take out ${name}`} onClick={() => onChange(rest)} />
          </div>
        );
      })}
      {scenes.length === 0 && (
        <p class="settings-row soft">
          With none chosen, it plays your favourites once you have two, and until then everything.
        </p>
      )}
    </div>
  );
}
