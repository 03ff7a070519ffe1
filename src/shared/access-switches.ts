// Everything that the user can allow a bundle. Its details and "oddshell access" both read this table.
import {
  isFileApp,
  isOfType,
  mayEvaluate,
  mayShowDialogs,
  type Access,
  type Bundle,
} from './bundle';
import { describeFolder, isContainerApp, linkedName } from './container';
import type { FolderChoice } from './container-ipc';
import { PRIVATE_FEEDS, privateFeedsOf, type PrivateFeed } from './imported';
import { runsJavaScript } from './manifest';
import { ASKED_PERMISSIONS } from './permissions';
import type { Placement } from './placement';
import { DEFAULT_GRANT, type SiteGrant } from './site-ipc';

/** What the stores other than the library hold about one bundle. */
export interface Grants {
  hasWebGl: boolean;
  feeds: PrivateFeed[];
  /** By the browser's name for the permission. One that is missing has not been asked for. */
  answers: Record<string, boolean | undefined>;
  /** Null for a bundle that cannot call a site. */
  site: (SiteGrant & { isOwnConnected: boolean }) | null;
  folders: FolderChoice[];
  /** Each of the other container apps. */
  links: { slug: string; name: string; isLinked: boolean }[];
  placement: Placement | null;
}

/** Which store to change, and how. */
export type AccessChange =
  | { store: 'library'; access: Partial<Access> }
  | { store: 'webgl'; isOn: boolean }
  | { store: 'feeds'; feed: PrivateFeed; isOn: boolean }
  | { store: 'answers'; permission: string; isOn: boolean }
  | { store: 'site'; grant: SiteGrant }
  | { store: 'folders'; folder: string; isOn: boolean }
  | { store: 'links'; other: string; isOn: boolean }
  | { store: 'placement'; placement: Partial<Placement> };

export interface AccessSwitch {
  /** For `--allow` and `--deny`. Scripts use these, so a word keeps its meaning. */
  word: string;
  label: string;
  sentence: string;
  /** Null until the bundle has asked and the user has answered. */
  isOn: boolean | null;
  /** For developers. */
  isAdvanced?: boolean;
  change(isOn: boolean): AccessChange;
}

/** Whether each switch is to be on, by its word. */
export type Wishes = Record<string, boolean>;

/** Gives its switches for a bundle, or nothing if it does not apply to that one. */
type Row = (bundle: Bundle, grants: Grants) => AccessSwitch | AccessSwitch[] | false | null;

const FEED_SENTENCES: Record<PrivateFeed, string> = {
  figures: 'The name of your processor, how busy it is, and how much memory is free.',
  track: 'Its title, artist and cover. Oddshell can read these only on Linux.',
  clicks: 'Your icons still get them, and it never gets keys. It gets none on Wayland or macOS.',
};

const hasDialogs = (bundle: Bundle): boolean =>
  isOfType(bundle, 'app') || isOfType(bundle, 'widget');

const TABLE: Row[] = [
  ({ enabled }) => ({
    word: 'enabled',
    label: 'Enabled',
    sentence: 'While this is off it cannot run, and it keeps what it has saved.',
    isOn: enabled,
    change: (isOn) => ({ store: 'library', access: { enabled: isOn } }),
  }),
  (bundle) =>
    runsJavaScript(bundle.manifest) && {
      word: 'internet',
      label: 'Let it use the internet',
      sentence: isContainerApp(bundle)
        ? 'This is for its page. Its server can always reach the network.'
        : 'It can then fetch from secure (HTTPS) sites, and send them what it knows.',
      isOn: bundle.internet,
      change: (internet) => ({ store: 'library', access: { internet } }),
    },
  (bundle) =>
    hasDialogs(bundle) && {
      word: 'dialogs',
      label: 'Let it show dialogs',
      sentence: 'These are messages and questions that wait for your answer.',
      isOn: mayShowDialogs(bundle.trust),
      change: (isOn) => ({ store: 'library', access: { trust: isOn ? 'trusted' : 'standard' } }),
    },
  ({ manifest }, { feeds }) =>
    privateFeedsOf(manifest).map((feed) => ({
      word: feed,
      label: `Let it see ${PRIVATE_FEEDS[feed]}`,
      sentence: FEED_SENTENCES[feed],
      isOn: feeds.includes(feed),
      change: (isOn) => ({ store: 'feeds', feed, isOn }),
    })),
  (bundle, { answers }) =>
    Object.entries(ASKED_PERMISSIONS)
      .filter(([permission]) => hasDialogs(bundle) || permission in answers)
      .map(([permission, wish]) => ({
        word: permission,
        label: `Let it ${wish}`,
        sentence: 'It asks you once, and your answer is remembered.',
        isOn: answers[permission] ?? null,
        change: (isOn) => ({ store: 'answers', permission, isOn }),
      })),
  (_, { folders }) =>
    folders.map((folder) => ({
      word: `folder:${folder.host}`,
      label: `Let it ${describeFolder(folder)}`,
      sentence: 'Changing this restarts it.',
      isOn: folder.isAllowed,
      change: (isOn) => ({ store: 'folders', folder: folder.host, isOn }),
    })),
  (_, { links }) =>
    links.map(({ slug, name, isLinked }) => ({
      word: `link:${slug}`,
      label: `Link it with ${name}`,
      sentence: `Each can then reach the other's server, and this one calls it ${linkedName(slug)}. Changing this restarts both.`,
      isOn: isLinked,
      change: (isOn) => ({ store: 'links', other: slug, isOn }),
    })),
  (_, { site }) =>
    site?.isOwnConnected === true && {
      word: 'own-site',
      label: 'Let it read my WordPress site',
      sentence: 'Otherwise it works on the sample site that is built in. Changing this reloads it.',
      isOn: site.site === 'own',
      // Permission to change the sample site must not carry over to the user's own.
      change: (isOn) => ({
        store: 'site',
        grant: isOn ? { site: 'own', mayWrite: false } : DEFAULT_GRANT,
      }),
    },
  (_, { site }) =>
    site && {
      word: 'change-site',
      label: `Let it change ${site.site === 'own' ? 'my WordPress site' : 'the sample site'}`,
      sentence: 'It can then write, edit and delete posts there.',
      isOn: site.mayWrite,
      isAdvanced: site.site !== 'own',
      change: (mayWrite) => ({ store: 'site', grant: { site: site.site, mayWrite } }),
    },
  (_, { placement }) =>
    placement && [
      {
        word: 'icon',
        label: 'Show its icon',
        sentence: 'Among the icons in the Oddshell window.',
        isOn: placement.desktop,
        change: (desktop) => ({ store: 'placement', placement: { desktop } }),
      },
      {
        word: 'dock',
        label: 'Pin to dock',
        sentence: 'At the foot of the Oddshell window.',
        isOn: placement.taskbar,
        change: (taskbar) => ({ store: 'placement', placement: { taskbar } }),
      },
    ],
  (bundle, { hasWebGl }) =>
    runsJavaScript(bundle.manifest) &&
    !isContainerApp(bundle) && {
      word: 'webgl',
      label: 'Always use WebGL',
      sentence:
        'It then draws all its effects even with no graphics card, at several times the processor use.',
      isOn: hasWebGl,
      isAdvanced: true,
      change: (isOn) => ({ store: 'webgl', isOn }),
    },
  (bundle) =>
    isFileApp(bundle) && {
      word: 'eval',
      label: 'Let it run text as code',
      sentence:
        'This is risky, because a file or a page that it opens could then take it over. It allows dialogs too.',
      isOn: mayEvaluate(bundle.trust),
      isAdvanced: true,
      change: (isOn) => ({ store: 'library', access: { trust: isOn ? 'verified' : 'trusted' } }),
    },
  (bundle) =>
    isFileApp(bundle) && {
      word: 'web-address',
      label: 'Give it a web address',
      sentence:
        'Some apps work only at an http:// address. It stays on this computer, and keeps its data.',
      isOn: bundle.webAddress,
      isAdvanced: true,
      change: (webAddress) => ({ store: 'library', access: { webAddress } }),
    },
];

export function switchesOf(bundle: Bundle, grants: Grants): AccessSwitch[] {
  return TABLE.flatMap((row) => row(bundle, grants)).filter((one) => one !== false && one !== null);
}
