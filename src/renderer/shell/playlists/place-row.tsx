import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeSun, formatPlace, PLACE_HINT, placeIn, type Place } from '../../../shared/sun';
import type { Binding } from '../settings/bind';
import { Caption } from '../ui/settings-row';

/** Where sunrise and sunset are reckoned. Its form cannot be saved until the text is a place. */
export function PlaceRow({ value: place, onChange }: Binding<Place | undefined>): JSX.Element {
  const [text, setText] = useState(place ? formatPlace(place) : '');
  const hint = place
    ? describeSun(place, new Date())
    : 'Your latitude and longitude, from any map. They stay on this computer.';
  return (
    <label class="settings-row">
      <Caption label="Place" hint={hint} />
      <input
        class="field"
        required
        placeholder="52.52, 13.40"
        value={text}
        onInput={({ currentTarget: input }) => {
          const typed = placeIn(input.value);
          input.setCustomValidity(typed ? '' : PLACE_HINT);
          setText(input.value);
          onChange(typed);
        }}
      />
    </label>
  );
}
