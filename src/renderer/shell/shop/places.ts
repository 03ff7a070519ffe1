// Where each kind of bundle can be: on the user's desktop, or in the Oddshell window.
import {
  AppWindow,
  Eye,
  Monitor,
  MonitorOff,
  Play,
  Power,
  SquareArrowOutUpRight,
  X,
} from 'lucide-preact';
import { isHeavy } from '../../../shared/budget';
import type { Bundle } from '../../../shared/bundle';
import { isContainerApp } from '../../../shared/container';
import type { BundleType } from '../../../shared/manifest';
import type { WidgetHome } from '../../../shared/outside-ipc';
import type { DisplayStatus } from '../../../shared/wallpaper';
import { STATE_LABELS } from '../containers/container-details';
import { desktopAction } from '../outside/desktop-button';
import type { Action } from '../overlays';
import { PAGE_ROLE } from '../page-role';
import { popOut } from '../popped-out';
import type { Services } from '../services';
import { isInUse, USES } from '../uses';
import { describeDisplay, setWallpaper, wallpaperControls } from './set-wallpaper';

export const ON_THE_DESKTOP = 'On my desktop';
export const IN_THE_WINDOW = 'In the Oddshell window';

export interface Places {
  /** Where it is now, and whether it is heavy on this computer. */
  badges: string[];
  /** What a user most likely wants. If it takes the bundle away, it is not highlighted. */
  main: Action & { isUndo?: boolean };
  others: Action[];
}

type PlacesOf = (services: Services, bundle: Bundle) => Places;

const only = <Value>(...values: (Value | false)[]): Value[] =>
  values.filter((value): value is Value => value !== false);

const ofWallpaper: PlacesOf = (services, bundle) => {
  const { model } = services;
  const { slug } = bundle.manifest;
  const { displays, stillOf } = model.wallpaper.value;
  const isStill = stillOf === slug && model.liveDisplays().length === 0;
  const its = displays.filter((display) => display.slug === slug);
  const isEverywhere = its.length === displays.length;
  const isInWindow = isInUse(services, bundle);
  const setOn = (display: number | null) => () => setWallpaper(services, { slug, display });
  const badgeOf = (where: string, { state, pausedBy }: DisplayStatus): string =>
    state === 'failed'
      ? `${where}, stopped`
      : state === 'still' || pausedBy === 'budget'
        ? `${where}, as a still`
        : where;
  const isRunningEverywhere = isEverywhere && its.every(({ state }) => state !== 'failed');
  return {
    badges: [
      ...(isEverywhere
        ? its.slice(0, 1).map((display) => badgeOf(ON_THE_DESKTOP, display))
        : its.map((display) => badgeOf(`On display ${display.display}`, display))),
      ...only(
        isStill && `${ON_THE_DESKTOP}, as a still`,
        isInWindow && its.length === 0 && IN_THE_WINDOW,
      ),
    ],
    main: isRunningEverywhere
      ? { ...wallpaperControls(services).off, isUndo: true }
      : { label: 'Set as wallpaper', icon: Monitor, run: setOn(null) },
    others: [
      ...(displays.length > 1 ? displays : []).map((display) => ({
        label: `Set on ${describeDisplay(display)} only`,
        icon: Monitor,
        run: setOn(display.display),
      })),
      isInWindow
        ? stopInWindow(services, bundle)
        : startInWindow(
            services,
            bundle,
            its.length > 0 ? 'Show in the Oddshell window too' : 'Show only in the Oddshell window',
          ),
      ...previewOf(services, bundle),
    ],
  };
};

const ofWidget: PlacesOf = (services, bundle) => {
  const { model, widgets, bridge } = services;
  const { slug } = bundle.manifest;
  const isOutside = widgets.isOutside(slug);
  const isInWindow = widgets.has(slug) && !isOutside;
  const moveTo = (home: WidgetHome) => () => {
    model.noteUse(slug);
    return bridge.moveWidget(slug, home);
  };
  return {
    badges: only(isOutside && ON_THE_DESKTOP, isInWindow && IN_THE_WINDOW),
    main: isOutside
      ? { label: 'Take off my desktop', icon: MonitorOff, run: moveTo('nowhere'), isUndo: true }
      : desktopAction(services, bundle),
    others: [
      isInWindow
        ? { label: 'Take out of the Oddshell window', icon: X, run: moveTo('nowhere') }
        : { label: 'Put in the Oddshell window', icon: AppWindow, run: moveTo('rail') },
    ],
  };
};

const ofApp: PlacesOf = (services, bundle) => {
  const { model, bridge } = services;
  const { slug } = bundle.manifest;
  const isRunning = isInUse(services, bundle);
  const { state } = model.containerStatus(slug);
  const inWindow = (): Promise<void> => bridge.open(slug);
  const alone = (): Promise<void> => {
    model.noteUse(slug);
    return PAGE_ROLE === 'window' ? popOut(services, slug) : bridge.popOut(slug);
  };
  const isInWindow = isRunning && !model.poppedOut.value.includes(slug);
  const opensInWindow = isRunning ? isInWindow : PAGE_ROLE === 'window';
  return {
    badges: isContainerApp(bundle)
      ? only(state !== 'stopped' && STATE_LABELS[state])
      : only(isRunning && 'Running'),
    main: { label: 'Open', icon: Play, run: opensInWindow ? inWindow : alone },
    others: opensInWindow
      ? [{ label: 'Open in its own window', icon: SquareArrowOutUpRight, run: alone }]
      : only(
          !isRunning && { label: 'Open in the Oddshell window', icon: AppWindow, run: inWindow },
        ),
  };
};

const ofSet: PlacesOf = (services, bundle) => {
  const isInWindow = isInUse(services, bundle);
  return {
    badges: only(isInWindow && IN_THE_WINDOW),
    main: isInWindow
      ? { ...stopInWindow(services, bundle), label: 'Stop using', isUndo: true }
      : startInWindow(services, bundle, 'Use in the window'),
    others: previewOf(services, bundle),
  };
};

const PLACES: Record<BundleType, PlacesOf> = {
  scene: ofWallpaper,
  widget: ofWidget,
  app: ofApp,
  'icon-set': ofSet,
  'cursor-set': ofSet,
};

export function placesOf(services: Services, bundle: Bundle): Places {
  const { type, slug } = bundle.manifest;
  if (bundle.enabled) {
    const places = PLACES[type](services, bundle);
    const { costs, budget } = services.model.preferences;
    const heavy = isHeavy(slug, { costs: costs.value, budget: budget.value }) && 'Heavy';
    return { ...places, badges: [...places.badges, ...only(heavy)] };
  }
  const run = (): Promise<void> => services.bridge.setAccess(slug, { enabled: true });
  return { badges: ['Disabled'], main: { label: 'Enable', icon: Power, run }, others: [] };
}

function startInWindow(services: Services, bundle: Bundle, label: string): Action {
  return { label, icon: AppWindow, run: () => services.bridge.open(bundle.manifest.slug) };
}

function stopInWindow(services: Services, { manifest: { type, slug } }: Bundle): Action {
  const run = (): void => USES[type].stop(services, slug);
  return { label: 'Take out of the Oddshell window', icon: X, run };
}

/** The Shop's own window has nothing behind it to try it on. */
function previewOf(services: Services, bundle: Bundle): Action[] {
  const run = (): void => void (services.model.previewed.value = bundle.manifest.slug);
  const mayPreview = PAGE_ROLE === 'window' && !isInUse(services, bundle);
  return only(mayPreview && { label: 'Preview', icon: Eye, run });
}
