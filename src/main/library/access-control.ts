import {
  switchesOf,
  type AccessChange,
  type AccessSwitch,
  type Grants,
  type Wishes,
} from '../../shared/access-switches';
import { isFileApp, isOfType, type Bundle } from '../../shared/bundle';
import { assertContainerApp, isContainerApp } from '../../shared/container';
import { CodedError } from '../../shared/errors';
import { placementOf, withPlacement } from '../../shared/placement';
import type { Preferences } from '../../shared/preferences';
import { allowedFeeds, allowFeed } from '../bundle-data/allowed-feeds';
import type { PermissionAnswers } from '../bundle-data/permission-answers';
import type { ContainerSettings } from '../containers/settings';
import type { AccessStore } from '../site/own-site/access-store';
import type { Library } from './library';

/** The stores, as the CLI or the desktop holds them, and what each does about a bundle that is running. */
export interface AccessStores {
  library: Library;
  answers: PermissionAnswers;
  /** These two open a database, so they are asked for only when a bundle needs them. */
  site(): AccessStore;
  containers(): ContainerSettings;
  preferences(): Preferences;
  savePreferences(change: Partial<Preferences>): void | Promise<void>;
  /** Runs `move`, which gives an app another site, unless the user stays in the app. */
  changeSite(app: Bundle, move: () => void): void | Promise<void>;
  restartContainer(slug: string): void | Promise<void>;
}

/** Reads and sets the switches of shared/access-switches.ts, for every door. */
export class AccessControl {
  constructor(private readonly stores: AccessStores) {}

  grantsOf(slug: string): Grants {
    const { stores } = this;
    const bundle = stores.library.get(slug);
    const { webglScenes, placements } = stores.preferences();
    return {
      hasWebGl: webglScenes.includes(slug),
      feeds: allowedFeeds(stores.answers, bundle),
      answers: stores.answers.of(bundle.host),
      site: isFileApp(bundle)
        ? { ...stores.site().grantOf(bundle.host), isOwnConnected: stores.site().isConnected }
        : null,
      folders: isContainerApp(bundle) ? stores.containers().foldersOf(bundle) : [],
      links: this.#linksOf(bundle),
      placement: isOfType(bundle, 'app') ? placementOf(bundle, placements) : null,
    };
  }

  switchesOf(slug: string): AccessSwitch[] {
    return switchesOf(this.stores.library.get(slug), this.grantsOf(slug));
  }

  /** Changes nothing unless it knows every word. */
  async set(slug: string, wishes: Wishes): Promise<void> {
    const words = this.switchesOf(slug).map(({ word }) => word);
    const unknown = Object.keys(wishes).find((word) => !words.includes(word));
    if (unknown !== undefined) {
      throw new CodedError(
        'unknown_access',
        `${this.stores.library.get(slug).manifest.name} has no switch called "${unknown}". Choose from: ${words.join(', ')}.`,
      );
    }
    if (wishes.eval && wishes.dialogs === false)
      throw new CodedError(
        'usage',
        '"eval" allows dialogs too, so "dialogs" cannot be denied with it.',
      );

    // In the table's order, and read afresh each time, as one switch can move a later one.
    for (const word of words) {
      const isOn = wishes[word];
      if (isOn === undefined) continue;
      const current = this.switchesOf(slug).find((one) => one.word === word);
      if (current && current.isOn !== isOn) await this.#apply(slug, current.change(isOn));
    }
  }

  #linksOf(app: Bundle): Grants['links'] {
    if (!isContainerApp(app)) return [];
    const linked = this.stores.containers().linksOf(app);
    return this.stores.library.bundles
      .filter((other) => isContainerApp(other) && other.host !== app.host)
      .map(({ manifest: { slug, name } }) => ({ slug, name, isLinked: linked.includes(slug) }));
  }

  async #apply(slug: string, change: AccessChange): Promise<void> {
    const { stores } = this;
    const { library, answers } = stores;
    const bundle = library.get(slug);
    switch (change.store) {
      case 'library':
        await library.setAccess(slug, change.access);
        return;
      case 'webgl': {
        const others = stores.preferences().webglScenes.filter((other) => other !== slug);
        return stores.savePreferences({ webglScenes: change.isOn ? [slug, ...others] : others });
      }
      case 'feeds':
        allowFeed(answers, bundle, change.feed, change.isOn);
        return;
      case 'answers':
        answers.remember(bundle.host, change.permission, change.isOn);
        return;
      case 'site': {
        const grant = (): void => stores.site().grant(bundle.host, change.grant);
        const isSameSite = stores.site().grantOf(bundle.host).site === change.grant.site;
        if (isSameSite) grant();
        else await stores.changeSite(bundle, grant);
        return;
      }
      case 'folders':
        stores.containers().allowFolder(assertContainerApp(bundle), change.folder, change.isOn);
        return stores.restartContainer(slug);
      case 'links': {
        const other = assertContainerApp(library.get(change.other));
        stores.containers().link(assertContainerApp(bundle), other, change.isOn);
        // One that fails to start again must not leave the other as it was.
        try {
          await stores.restartContainer(change.other);
        } finally {
          await stores.restartContainer(slug);
        }
        return;
      }
      case 'placement': {
        if (!isOfType(bundle, 'app')) return;
        const placements = withPlacement(stores.preferences().placements, bundle, change.placement);
        return stores.savePreferences({ placements });
      }
    }
  }
}
