// Runs inside GNOME Shell. Over a socket that only the user can reach, it sends a line of JSON when
// the windows change, and another with the pointer's place for each line that it is sent.
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import Meta from 'gi://Meta';
import Shell from 'gi://Shell';

const SOCKET = `${GLib.get_user_runtime_dir()}/oddshell-gnome`;
const SETTLE_MS = 150;

/** @returns {{ x: number, y: number, width: number, height: number }[]} */
function windowsOnShow() {
  return (
    global.workspace_manager
      .get_active_workspace()
      .list_windows()
      // The window that holds desktop icons is an ordinary one, kept out of the task bar.
      .filter((window) => window.window_type === Meta.WindowType.NORMAL && !window.skip_taskbar)
      .filter((window) => window.showing_on_its_workspace())
      .map((window) => window.get_frame_rect())
      .map(({ x, y, width, height }) => ({ x, y, width, height }))
  );
}

/**
 * Older XWaylands do not pass on that a window takes no input, so GNOME's own menu would not open.
 * @type {(isThrough: boolean) => void}
 */
function letClicksThrough(isThrough) {
  for (const actor of global.get_window_actors()) {
    const { title, window_type: type } = actor.meta_window;
    if (type === Meta.WindowType.DESKTOP && title === 'Oddshell wallpaper') {
      Shell.util_set_hidden_from_pick(actor, isThrough);
    }
  }
}

export default class Reporter {
  /** @returns {void} */
  enable() {
    this.clients = new Set();
    this.timer = 0;
    this.service = new Gio.SocketService();
    this.service.connect('incoming', (_, client) => {
      this.clients.add(client);
      this.answer(client, new Gio.DataInputStream({ base_stream: client.input_stream }));
      this.reportSoon();
    });
    GLib.unlink(SOCKET);
    const address = Gio.UnixSocketAddress.new(SOCKET);
    this.service.add_address(address, Gio.SocketType.STREAM, Gio.SocketProtocol.DEFAULT, null);

    const { display, window_manager: manager } = global;
    const signals = [
      ...['restacked', 'grab-op-end', 'showing-desktop-changed'].map((name) => [display, name]),
      ...['map', 'destroy', 'size-changed', 'minimize', 'unminimize', 'switch-workspace'].map(
        (name) => [manager, name],
      ),
    ];
    this.handlers = signals.map(([source, name]) => [
      source,
      source.connect(name, () => this.reportSoon()),
    ]);
  }

  /** @returns {void} */
  disable() {
    for (const [source, handler] of this.handlers) source.disconnect(handler);
    for (const client of this.clients) this.drop(client);
    if (this.timer) GLib.source_remove(this.timer);
    letClicksThrough(false);
    this.service.stop();
    this.service.close();
    GLib.unlink(SOCKET);
  }

  /** @returns {void} */
  reportSoon() {
    if (this.timer || this.clients.size === 0) return;
    this.timer = GLib.timeout_add(GLib.PRIORITY_DEFAULT, SETTLE_MS, () => {
      this.timer = 0;
      letClicksThrough(true);
      const [screenWidth] = global.display.get_size();
      for (const client of this.clients)
        this.send(client, { windows: windowsOnShow(), screenWidth });
      return GLib.SOURCE_REMOVE;
    });
  }

  /** @type {(client: Gio.SocketConnection, lines: Gio.DataInputStream) => void} */
  answer(client, lines) {
    lines.read_line_async(GLib.PRIORITY_DEFAULT, null, (_, result) => {
      try {
        if (lines.read_line_finish(result)[0] === null) return this.drop(client);
      } catch {
        return this.drop(client);
      }
      const [x, y] = global.get_pointer();
      this.send(client, { pointer: { x, y } });
      this.answer(client, lines);
    });
  }

  /**
   * Never waits: a client that has stopped reading must not hold up the whole shell.
   * @type {(client: Gio.SocketConnection, news: object) => void}
   */
  send(client, news) {
    try {
      const line = new TextEncoder().encode(`${JSON.stringify(news)}\n`);
      client.socket.send_with_blocking(line, false, null);
    } catch {
      this.drop(client);
    }
  }

  /** @type {(client: Gio.SocketConnection) => void} */
  drop(client) {
    if (this.clients.delete(client)) client.socket.close();
  }
}
