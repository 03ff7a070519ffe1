export interface Guard {
  name: string;
  /** Part of the title of the test that must fail without it. */
  test: string;
  /** Each takes the guard out of one source file. Where two walls overlap, both come down. */
  cuts: [file: string, from: string | RegExp, to: string][];
}

const APART = 'reaches neither the shell';
const OFFLINE = 'internet access off, a bundle';
const ONLINE = 'internet access on';
const GUEST = 'a guest is only ever';
const LOOKUPS = 'has no name looked up';
const ASKING = 'wait for the user';
const WALLPAPER = 'a scene as the wallpaper reaches';
const WEB_WALLPAPER = 'a web page as the wallpaper reaches';

export const GUARDS: Guard[] = [
  {
    name: 'the CSP between origins',
    test: APART,
    cuts: [
      ['main/serve/policy.ts', "'connect-src': `'self'", "'connect-src': `odd-bundle: odd: 'self'"],
    ],
  },
  {
    name: "a revision's own origin",
    test: APART,
    cuts: [['main/serve/bundle-scheme.ts', ' && runningHost(known) === host', '']],
  },
  {
    name: "the store's slug check",
    test: APART,
    cuts: [['main/site/app-store-routes.ts', ".use('/:slug/*', onlyOwnSlug)", '']],
  },
  {
    name: 'the check on encoded paths',
    test: APART,
    cuts: [['main/serve/files.ts', 'leavesItsFolder(name) || ', '']],
  },
  {
    name: 'the navigation guard',
    test: APART,
    cuts: [['main/guards/navigation.ts', 'if (isAllowed) return;', 'return;']],
  },
  {
    name: 'the bridge in the top frame only',
    test: APART,
    cuts: [
      [
        'main/shell/shell-windows.ts',
        'webviewTag: true',
        'webviewTag: true, nodeIntegrationInSubFrames: true',
      ],
    ],
  },
  {
    name: 'the closed network',
    test: OFFLINE,
    cuts: [['main/guards/session-network.ts', 'await closed.apply();', '']],
  },
  {
    name: 'the ban on UDP',
    test: OFFLINE,
    cuts: [['main/guards/session-network.ts', 'disable_non_proxied_udp', 'default']],
  },
  {
    name: 'the ban on DNS prefetching',
    test: LOOKUPS,
    cuts: [['main/network/chromium/name-lookups.ts', 'Enabled=false', 'Enabled=true']],
  },
  {
    name: "the ban on WebRTC's lookups",
    test: LOOKUPS,
    cuts: [['main/network/chromium/name-lookups.ts', "'*.:0'", 'NOWHERE']],
  },
  {
    name: 'HTTPS only',
    test: ONLINE,
    cuts: [
      ['main/serve/policy.ts', "'connect-src': `'self'", "'connect-src': `http: 'self'"],
      ['main/guards/network-gate.ts', '(https|wss)', '(https?|wss?)'],
    ],
  },
  {
    name: 'asking before a link',
    test: ASKING,
    cuts: [
      [
        'main/guards/navigation.ts',
        'void this.#offerToOpen(url, bundle)',
        'void shell.openExternal(url)',
      ],
    ],
  },
  {
    name: 'the schemes of links',
    test: ASKING,
    cuts: [['main/guards/navigation.ts', 'isOutsideLink(url)', 'true']],
  },
  {
    name: 'asking for the clipboard',
    test: ASKING,
    cuts: [['main/guards/permissions.ts', '[permission] === true', '[permission] !== false']],
  },
  {
    name: 'the denial of devices',
    test: ASKING,
    cuts: [
      [
        'main/guards/permissions.ts',
        /return originOfUrl\(url\) === SHELL_ORIGIN[^;]*/,
        'return true',
      ],
      ['main/serve/policy.ts', /policy\(\[[^\]]*\]/g, 'policy([]'],
      ['shared/sandbox.ts', "'clipboard-read;", "'camera; microphone; clipboard-read;"],
    ],
  },
  {
    name: 'asking where to save',
    test: ASKING,
    cuts: [
      [
        'main/guards/downloads.ts',
        'underWay.add(item);',
        "item.setSavePath(path.join(app.getPath('userData'), 'x'));",
      ],
    ],
  },
  {
    name: "a guest's address",
    test: GUEST,
    cuts: [['main/guards/guests.ts', ' || src !== hostPageUrl(app)', '']],
  },
  {
    name: "a guest's preferences",
    test: GUEST,
    cuts: [['main/shell/host-preferences.ts', 'webSecurity: true,', '']],
  },
  {
    name: 'the ban on native dialogs',
    test: WEB_WALLPAPER,
    cuts: [
      ['main/shell/host-preferences.ts', 'disableDialogs: true,', ''],
      ['main/serve/policy.ts', '{ sandbox: FRAME_SANDBOX }', '{}'],
    ],
  },
  {
    name: 'the limit on leaving a page',
    test: WALLPAPER,
    cuts: [['main/wallpaper/documents.ts', 'this.page.kill()', 'undefined']],
  },
  {
    name: 'names as text',
    test: 'run no script',
    cuts: [
      [
        'renderer/shell/launchers/desktop-icons.tsx',
        'class="desktop-icon-label">{label}',
        'dangerouslySetInnerHTML={{ __html: label }}>',
      ],
    ],
  },
  {
    name: "the sender's check",
    test: 'a command is refused',
    cuts: [['main/shell/shell-link.ts', '!isFromShell(event)', 'false']],
  },
  {
    name: "the arguments' check",
    test: 'a command is refused',
    cuts: [['main/shell/shell-link.ts', 'v.parse(COMMAND_ARGUMENTS[name], args)', 'args']],
  },
];
