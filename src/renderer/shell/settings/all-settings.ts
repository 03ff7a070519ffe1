// Every setting, once. The page draws this table, and the palette searches it.
import { EXTENSION_PURPOSE, EXTENSION_STARTS } from '../../../shared/wallpaper';
import { CatalogRows } from '../catalogs/catalog-settings';
import { VersionRow } from '../updates/version-row';
import { WHAT_A_CHECK_DOES } from '../updates/wording';
import { ErrorLog } from './error-log';
import { ScreensaverDelayRow, ScreensaverRow, ScreensaverSceneRow } from './screensaver-rows';
import { buttons, choice, toggle, type Setting } from './setting';
import { ExtensionRow, OwnEntryRow } from './system-rows';

const BUDGETS: [number | null, string][] = [
  [0.1, 'A tenth of a core'],
  [0.25, 'A quarter of a core'],
  [0.5, 'Half a core'],
  [1, 'One core'],
  [2, 'Two cores'],
  [null, 'No limit'],
];

export const FOR_EVERY_WALLPAPER: Setting[] = [
  choice(
    'maxFps',
    { label: 'Frame rate', hint: 'A lower rate costs less, and moves at the same speed.' },
    [
      [15, '15 a second'],
      [30, '30 a second'],
      [60, '60 a second'],
      [null, "The display's rate"],
    ],
  ),
  choice('onBattery', { label: 'On battery' }, [
    ['run', 'Keep going'],
    ['slow', 'Slow down'],
    ['pause', 'Pause'],
  ]),
  toggle(
    'reduceMotion',
    'Reduce motion',
    'Wallpapers hold still. They also do when your system asks for less motion.',
  ),
  toggle(
    'sceneSound',
    "Play a wallpaper's sound",
    'It is always silent while it is paused or covered.',
  ),
];

/** It starts closed. */
export const ADVANCED = 'Advanced';

export const SETTINGS: Record<string, Setting[]> = {
  Wallpaper: [
    {
      ...toggle(
        'spansDisplays',
        'Span all displays',
        "The first display's wallpaper stretches over them all.",
      ),
      isShown: ({ model }) => model.wallpaper.value.displays.length > 1,
    },
    ...FOR_EVERY_WALLPAPER,
    choice(
      'budget',
      {
        label: 'Processor budget',
        hint: 'For all wallpapers and widgets together. Over it, the frame rate is lowered, and then the resolution.',
      },
      BUDGETS,
    ),
    choice('batteryBudget', { label: 'Processor budget on battery' }, BUDGETS),
    toggle(
      'audioReactive',
      'React to sound',
      'A wallpaper is told how loud it is, and never gets the sound.',
    ),
    choice(
      'audioSource',
      {
        label: 'Listen to',
        hint: "Lively's and Wallpaper Engine's wallpapers react only to what the computer plays.",
      },
      [
        ['microphone', 'The microphone'],
        ['system', 'What the computer plays'],
      ],
    ),
    {
      label: 'GNOME extension',
      hint: `${EXTENSION_PURPOSE} ${EXTENSION_STARTS}`,
      Row: ExtensionRow,
    },
  ],
  'Starting Oddshell': [
    toggle(
      'startAtLogin',
      'Start at login',
      'Brings back your wallpaper and widgets, with no window.',
    ),
    { label: 'Show Oddshell among my applications', Row: OwnEntryRow },
    choice('opensShop', { label: 'From my applications, open' }, [
      [true, 'The Shop'],
      [false, 'The Oddshell window'],
    ]),
  ],
  Screensaver: [
    {
      label: 'Show a wallpaper and a clock when idle',
      hint: 'It does not lock the screen.',
      Row: ScreensaverRow,
    },
    { label: 'Start the screensaver after', Row: ScreensaverDelayRow },
    { label: "The screensaver's wallpaper", Row: ScreensaverSceneRow },
  ],
  Catalogs: [
    { label: 'Catalogs', words: ['add', 'load', 'refresh', 'remove', 'ODD'], Row: CatalogRows },
  ],
  'Your data': [
    buttons(
      {
        label: 'Backup',
        hint: 'One file with all that you have installed, your settings, and what apps have saved.',
      },
      {
        'Restore…': ({ bridge }) => bridge.restore(),
        'Back up…': ({ bridge }) => bridge.backUp(),
      },
    ),
    buttons(
      {
        label: 'Workspace',
        hint: 'How the Oddshell window is arranged, as a .odd file to share. It holds no data.',
      },
      {
        'Import…': ({ bridge }) => bridge.chooseFiles(),
        'Export…': ({ bridge }) => bridge.exportWorkspace(),
      },
    ),
  ],
  Updates: [
    { label: 'Version', words: ['upgrade', 'release'], Row: VersionRow },
    {
      ...toggle('checksForUpdates', 'Look for new versions of Oddshell', WHAT_A_CHECK_DOES),
      isShown: ({ updates }) => updates.hasUpdater,
    },
  ],
  Errors: [{ label: 'Errors', words: ['log'], Row: ErrorLog }],
  [ADVANCED]: [
    choice(
      'renderScale',
      { label: 'Resolution', hint: 'A lower one costs less, and looks softer.' },
      [
        [1, '100%'],
        [0.75, '75%'],
        [0.5, '50%'],
      ],
    ),
    choice(
      'renderer',
      { label: 'Renderer', hint: 'Automatic uses WebGL with a graphics card, and canvas without.' },
      [
        ['auto', 'Automatic'],
        ['webgl', 'WebGL'],
        ['canvas', 'Canvas'],
      ],
    ),
    choice(
      'containerTheme',
      { label: 'Light or dark for Synapse apps', hint: 'These run in Docker or Podman.' },
      [
        ['system', 'As the system'],
        ['light', 'Light'],
        ['dark', 'Dark'],
      ],
    ),
    toggle(
      'musesSpeak',
      "Show remarks from apps' characters",
      'Some apps bring a character, called a muse, who comments on what you do.',
    ),
  ],
};
