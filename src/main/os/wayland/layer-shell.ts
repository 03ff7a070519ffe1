// sway and other wlroots compositors: a surface on each output shows an unseen window.
import type { Point } from '../../../shared/geometry';
import { counterpartOf } from '../counterpart';
import type { LiveWallpaper, Placement, PlacementContext } from '../desktop';
import { Connection } from '../x11/connection';
import { UnseenWindow } from '../x11/unseen-window';
import { WINDOW_OPTIONS } from '../x11/wallpaper-window';
import { WaylandClient } from './client';
import { LayerSurface, type LayerName } from './layer-surface';
import { numberAt } from './wire';

const XDG_OUTPUT = { get: 1, onPosition: 0 };

interface Output extends Point {
  id: number;
}

/** On the background layer, a wallpaper program that starts after us would hide it. */
export function layerWallpaper(layer: LayerName = 'bottom'): LiveWallpaper {
  return {
    technique: 'layer-shell',
    canSpan: false,
    hidesIcons: false,
    warning: null,
    change: null,
    open: (context) => onLayers(context, layer),
  };
}

async function onLayers(context: PlacementContext, layer: LayerName): Promise<Placement> {
  const wayland = await WaylandClient.open();
  const x = await Connection.open(undefined, true);
  const connections = {
    wayland,
    x,
    compositor: wayland.bind('wl_compositor', 4),
    shell: wayland.bind('zwlr_layer_shell_v1', 1),
    memory: wayland.bind('wl_shm', 1),
    xMemory: await x.extension('shm'),
  };
  const layout = wayland.bind('zxdg_output_manager_v1', 1);
  const outputs = new Map<number, Output>();
  const windows = new Map<number, UnseenWindow>();
  const surfaces = new Map<number, LayerSurface>();
  wayland.globalsChanged.on(context.onLost);
  const stop = wayland.ended.on(({ message }) =>
    context.onFailed(
      new Error(
        `The connection to your compositor was lost (${message}). Oddshell will try again.`,
      ),
    ),
  );

  async function currentOutputs(): Promise<Output[]> {
    const numbers = wayland.numbersOf('wl_output');
    for (const number of numbers.filter((known) => !outputs.has(known))) {
      const output = { id: wayland.bind('wl_output', 1, number), x: 0, y: 0 };
      outputs.set(number, output);
      wayland.create(layout, XDG_OUTPUT.get, [output.id], (opcode, body) => {
        if (opcode === XDG_OUTPUT.onPosition)
          [output.x, output.y] = [numberAt(body, 0), numberAt(body, 1)];
      });
    }
    await wayland.caughtUp();
    return numbers.flatMap((number) => outputs.get(number) ?? []);
  }

  function remove(displayId: number): void {
    surfaces.get(displayId)?.destroy();
    surfaces.delete(displayId);
  }

  return {
    windowOptions: WINDOW_OPTIONS,
    async place(window, display) {
      const unseen = windows.get(display.id) ?? (await UnseenWindow.of(x, window));
      windows.set(display.id, unseen);
      const output = counterpartOf(context.electron.screen, display, await currentOutputs());
      const current = surfaces.get(display.id);
      if (current && current.output === output?.id && !current.isClosed) {
        current.fitWindow();
        return;
      }
      remove(display.id);
      if (!output) return;
      const surface = new LayerSurface(connections, output.id, unseen, layer);
      surface.hiddenChanged.on(context.onHiddenChanged);
      surfaces.set(display.id, surface);
      await wayland.caughtUp();
    },
    // XWayland's windows are no guide here: those of other workspaces seem to be on show.
    isHidden: ({ id }) => surfaces.get(id)?.isHidden ?? true,
    wipe(id) {
      remove(id);
      windows.delete(id);
    },
    close() {
      stop();
      wayland.close();
      x.client.terminate();
    },
  };
}
