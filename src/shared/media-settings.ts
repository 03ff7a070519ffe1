// The settings of pictures and videos. They are not installed with one, so older imports have them too.
import type { SettingField, SettingValues } from './bundle-settings';
import type { Imported } from './imported';

export interface MediaSettings {
  fit: 'fill' | 'fit' | 'centre';
  /** In percent, from the left and from the top. */
  cropX: number;
  cropY: number;
  blurredFill: boolean;
  /** In percent. */
  brightness: number;
  sharpPixels: boolean;
  speed: number;
  resume: boolean;
}

/** A shorter video is a loop, which may as well start again. */
export const SHORTEST_RESUMED_S = 60;

const STILL_FORMATS = ['PNG', 'JPEG', 'BMP', 'SVG', 'HEIC', 'JPEG XL', 'TIFF'];

type Control = Pick<SettingField, 'type' | 'label' | 'default'> & Partial<SettingField>;

const percent = (min: number, max: number): Pick<Control, 'type' | 'range'> => ({
  type: 'slider',
  range: { min, max, step: 1 },
});

const CONTROLS: Record<keyof MediaSettings, Control> = {
  fit: {
    type: 'select',
    label: 'Size',
    default: 'fill',
    options: [
      { value: 'fill', label: 'Fill' },
      { value: 'fit', label: 'Fit' },
      { value: 'centre', label: 'Centre' },
    ],
  },
  cropX: {
    ...percent(0, 100),
    label: 'Crop, left to right',
    hint: 'Which part stays if it is too wide.',
    default: 50,
    condition: 'fit.value != "fit"',
  },
  cropY: {
    ...percent(0, 100),
    label: 'Crop, top to bottom',
    hint: 'Which part stays if it is too tall.',
    default: 50,
    condition: 'fit.value != "fit"',
  },
  blurredFill: {
    type: 'checkbox',
    label: 'Blurred fill',
    hint: 'In place of black bars.',
    default: false,
    condition: 'fit.value != "fill"',
  },
  brightness: { ...percent(10, 150), label: 'Brightness', default: 100 },
  sharpPixels: { type: 'checkbox', label: 'Sharp pixels', hint: 'For pixel art.', default: false },
  speed: { type: 'slider', label: 'Speed', default: 1, range: { min: 0.1, max: 4, step: 0.05 } },
  resume: {
    type: 'checkbox',
    label: 'Resume',
    hint: 'A video of a minute or more goes on from where it stopped.',
    default: true,
  },
};

const fieldOf = (key: keyof MediaSettings): SettingField => ({
  key,
  required: false,
  options: [],
  ...CONTROLS[key],
});

export const FIT_SETTING = fieldOf('fit');
const FIELDS = (Object.keys(CONTROLS) as (keyof MediaSettings)[]).map(fieldOf);

/** Only those that can make a difference to it. */
export function mediaFieldsOf({
  kind,
  format = '',
  durationS = Infinity,
}: Imported): SettingField[] {
  if (kind === 'web') return [];
  const applies: Record<string, boolean | undefined> = {
    speed: kind !== 'timed' && !STILL_FORMATS.includes(format),
    resume: kind === 'video' && durationS >= SHORTEST_RESUMED_S,
  };
  return FIELDS.filter(({ key }) => applies[key] ?? true);
}

/** A page is given checked values, but only for the settings that its wallpaper has. */
export function mediaSettingsIn(values: SettingValues): MediaSettings {
  const entries = FIELDS.map(({ key, default: usual }) => [key, values[key] ?? usual]);
  return Object.fromEntries(entries) as MediaSettings;
}
