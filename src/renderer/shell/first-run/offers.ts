import {
  EXTENSION_PURPOSE,
  EXTENSION_STARTS,
  questionIn,
  type DesktopSupport,
} from '../../../shared/wallpaper';
import type { Services } from '../services';
import { WHAT_A_CHECK_DOES } from '../updates/wording';

export interface Offer {
  label: string;
  /** What it does to this desktop, where that needs saying. */
  hint?: string;
  /** Gives a sentence that says what came of it, or rejects. */
  accept: () => Promise<string>;
}

/** Only what works on this desktop. */
export async function firstOffers(services: Services): Promise<Offer[]> {
  const support = await services.bridge.desktopSupport().catch(() => undefined);
  const offers = [
    support && wallpaperOffer(services, support),
    support && widgetOffer(services, support),
    support && extensionOffer(services, support),
    await menuOffer(services),
    loginOffer(services),
    updatesOffer(services),
  ];
  return offers.filter((offer) => offer !== undefined);
}

function wallpaperOffer({ model, bridge }: Services, support: DesktopSupport): Offer | undefined {
  const scene = model.applied('scene')?.manifest;
  if (!scene) return undefined;
  return {
    label: `Set ${scene.name} as my wallpaper`,
    hint: questionIn(support, true) ?? undefined,
    async accept() {
      const { displays } = await bridge.setWallpaper(scene.slug, null);
      const failed = displays.find(({ state }) => state === 'failed');
      if (failed) throw new Error(`${scene.name} did not start. ${failed.message ?? ''}`);
      return `${scene.name} is your wallpaper.`;
    },
  };
}

function widgetOffer({ widgets, bridge }: Services, support: DesktopSupport): Offer | undefined {
  const widget = widgets.shown.value[0]?.bundle.manifest;
  if (!widget || support.widgetRefusal || support.widgetWarning) return undefined;
  return {
    label: `Put the ${widget.name} widget on my desktop`,
    async accept() {
      await bridge.moveWidget(widget.slug, 'desktop');
      return `The ${widget.name} widget is on your desktop.`;
    },
  };
}

function extensionOffer({ bridge }: Services, support: DesktopSupport): Offer | undefined {
  if (!support.lacksGnomeExtension) return undefined;
  return {
    label: "Add Oddshell's extension to GNOME",
    hint: EXTENSION_PURPOSE,
    async accept() {
      await bridge.setGnomeExtension(true);
      return `The extension is installed. ${EXTENSION_STARTS}`;
    },
  };
}

async function menuOffer({ bridge }: Services): Promise<Offer | undefined> {
  if ((await bridge.ownEntry()) !== 'absent') return undefined;
  return {
    label: 'Show Oddshell among my applications',
    async accept() {
      await bridge.setOwnEntry(true);
      return 'Oddshell is among your applications.';
    },
  };
}

function loginOffer({ model }: Services): Offer {
  return {
    label: 'Start Oddshell at login',
    accept() {
      model.save({ startAtLogin: true });
      return Promise.resolve('Oddshell starts when you log in.');
    },
  };
}

function updatesOffer({ model, updates }: Services): Offer | undefined {
  if (!updates.hasUpdater) return undefined;
  return {
    label: 'Look for new versions of Oddshell',
    hint: WHAT_A_CHECK_DOES,
    accept() {
      model.save({ checksForUpdates: true });
      return Promise.resolve('Oddshell tells you when there is a new version.');
    },
  };
}
