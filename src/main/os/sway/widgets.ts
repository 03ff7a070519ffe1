// sway has no place for a window below others. So a widget floats, and waits off the screen for as
// long as a window lies where it does.
import { spawn } from 'node:child_process';
import type { BrowserWindow } from 'electron';
import type { Rect } from '../../../shared/geometry';
import { Queue } from '../../../shared/queue';
import { reportUnexpected } from '../../../shared/unexpected';
import { outputOf } from '../../system/output-of';
import { overlap } from '../covers';
import type { WidgetLayer, Widgets } from '../desktop';
import { AS_PAGER, Connection, idOf } from '../x11/connection';
import { showMarked } from '../x11/widgets';

const SETTLE_MS = 50;
const FAR_AWAY_PX = 20_000;
/** In the order of their numbers in _NET_WM_MOVERESIZE. */
const DIRECTIONS = ['nw', 'n', 'ne', 'e', 'se', 's', 'sw', 'w', null];
const LEFT_BUTTON = 1;

interface TreeNode {
  type?: string;
  name?: string;
  rect: Rect;
  /** Only windows have these, and the second only if they are X11's. */
  visible?: boolean;
  window?: number;
  nodes?: TreeNode[];
  floating_nodes?: TreeNode[];
}

export const SWAY_WIDGETS: Widgets = { refusal: null, warning: null, open: swayLayer };

async function swayLayer(onChange: () => void): Promise<WidgetLayer> {
  const x = await Connection.open();
  const ours = new Set<number | undefined>();
  const hidden = new WeakSet<BrowserWindow>();
  const dragged = new WeakSet<BrowserWindow>();
  const waiting = new Map<number, string>();
  const commands = new Queue();
  let seen = await look();
  let timer: NodeJS.Timeout | undefined;

  async function look(): Promise<Record<'windows' | 'workspaces', Rect[]>> {
    const tree = await outputOf('swaymsg', '--raw', '--type', 'get_tree');
    const all = tree ? flatten(JSON.parse(tree) as TreeNode) : [];
    const rectsOf = (is: (node: TreeNode) => unknown): Rect[] =>
      all.filter(is).map(({ rect }) => rect);
    return {
      windows: rectsOf(({ visible, window }) => visible && !ours.has(window)),
      workspaces: rectsOf(({ type, name }) => type === 'workspace' && name !== '__i3_scratch'),
    };
  }
  async function lookAgain(): Promise<void> {
    timer = undefined;
    const before = JSON.stringify(seen);
    seen = await look();
    if (JSON.stringify(seen) !== before) onChange();
  }
  const events = spawn('swaymsg', ['--monitor', '--type', 'subscribe', '["window", "workspace"]']);
  events.on('error', reportUnexpected);
  events.stdout.on(
    'data',
    () => (timer ??= setTimeout(() => void lookAgain().catch(reportUnexpected), SETTLE_MS)),
  );

  /** A held arrow key asks faster than `swaymsg` starts, so only the latest wish for each window is sent. */
  function move(window: BrowserWindow, { x: left, y, width, height }: Rect): void {
    if (dragged.has(window)) return;
    const id = idOf(window);
    const top = hidden.has(window) ? FAR_AWAY_PX : y;
    waiting.set(
      id,
      `floating enable, sticky enable, border none, resize set ${width} ${height}, move absolute position ${left} ${top}`,
    );
    void commands.run(async () => {
      const command = waiting.get(id);
      if (waiting.delete(id)) await outputOf('swaymsg', '--', `[id=${id}] ${command ?? ''}`);
    });
  }

  return {
    // sway keeps a window that cannot be resized at the size that it first had.
    windowOptions: { type: 'toolbar', resizable: true },
    isComposited: () => true,
    async place(window, { bounds, isOnTop }) {
      ours.add(idOf(window));
      if (!window.isVisible()) await showMarked(x, window);
      if (!isOnTop && seen.windows.some((other) => overlap(other, bounds))) hidden.add(window);
      else hidden.delete(window);
      move(window, bounds);
      await commands.settled();
    },
    move,
    // While a button is held, sway gives the pointer's place as if the window had not moved, and
    // XWayland adds the window's new place to that.
    drags: {
      async begin(window, edge) {
        dragged.add(window);
        await x.tellManager(idOf(window), '_NET_WM_MOVERESIZE', [
          0,
          0,
          DIRECTIONS.indexOf(edge),
          LEFT_BUTTON,
          AS_PAGER,
        ]);
      },
      end: (window) => x.bounds(idOf(window)).finally(() => dragged.delete(window)),
    },
    workAreaOf: ({ bounds }) => seen.workspaces.find((area) => overlap(area, bounds)),
    isHidden: (window) => hidden.has(window),
    close() {
      clearTimeout(timer);
      events.kill();
      x.client.terminate();
    },
  };
}

function flatten(node: TreeNode): TreeNode[] {
  return [node, ...[...(node.nodes ?? []), ...(node.floating_nodes ?? [])].flatMap(flatten)];
}
