import { app, screen } from 'electron';
import { assertWidget, isOfType, type BundleOf } from '../../shared/bundle';
import { CodedError } from '../../shared/errors';
import type { Edge, Point, Rect } from '../../shared/geometry';
import { WIDGET_HEADER_PX, type WidgetHome } from '../../shared/outside-ipc';
import {
  newWidget,
  sizeOf,
  type Outside,
  type PlacedWidget,
  type Spot,
} from '../../shared/preferences';
import { Queue } from '../../shared/queue';
import { reportUnexpected } from '../../shared/unexpected';
import type { Monitor } from '../guards/monitor';
import { stopRun } from '../guards/stop-run';
import type { Library } from '../library/library';
import type { OsWatcher } from '../os/watcher';
import type { PreferenceStore } from '../preferences/preference-store';
import type { ShellLink } from '../shell/shell-link';
import type { ShellWindows } from '../shell/shell-windows';
import { boundsAt, freePlace, keepInside, withSpot } from './spots';
import { openWidgetPlacer, type WidgetPlacer } from './widget-placer';
import { WidgetWindow } from './widget-window';

interface Wanted {
  widget: BundleOf<'widget'>;
  placed: PlacedWidget;
  outside: Outside;
}

/** The widgets on the user's real desktop. The preferences say which and where, and the windows follow. */
export class DesktopWidgets {
  readonly #open = new Map<string, WidgetWindow>();
  #placer?: WidgetPlacer;
  readonly #queue = new Queue();
  #isQuitting = false;

  constructor(
    private readonly library: Library,
    private readonly preferences: PreferenceStore,
    private readonly windows: ShellWindows,
    private readonly link: ShellLink,
    private readonly monitor: Monitor,
    private readonly os: OsWatcher,
  ) {}

  get isOn(): boolean {
    return this.#wanted().length > 0;
  }

  find(slug: string): WidgetWindow | undefined {
    return this.#open.get(slug);
  }

  start(): void {
    const reconcile = (): void =>
      void this.#reconcile().catch((error: unknown) => this.windows.explain(error));
    app.on('before-quit', () => (this.#isQuitting = true));
    this.library.changed.on(reconcile);
    this.preferences.onChange(['widgets'], reconcile);
    this.monitor.milestones.on(() => this.#tellWhoIsSeen());
    reconcile();
  }

  /** With no spots, it takes the first free place on the desktop. */
  async move(slug: string, to: WidgetHome, spots: Spot[] = []): Promise<void> {
    const { host, manifest } = assertWidget(this.library.get(slug));
    if (to === 'desktop' && this.#open.has(slug)) return;
    // Nothing is stopped or saved unless this desktop can show it.
    if (to === 'desktop') await this.#assertUsable();
    await stopRun(this.link, this.monitor, this.windows.pageOf(host), slug);

    const { widgets } = this.preferences.current;
    const placed = widgets.find((one) => one.slug === slug) ?? newWidget(manifest);
    const outside = to === 'desktop' ? { spots, isOnTop: false, isLocked: false } : undefined;
    const others = widgets.filter((one) => one !== placed);
    if (to === 'rail') this.windows.show();
    this.preferences.update({
      widgets: to === 'nowhere' ? others : [...others, { ...placed, position: null, outside }],
    });
    await this.#reconcile();
  }

  async drop(slug: string, grab: Point): Promise<void> {
    const cursor = screen.getCursorScreenPoint();
    const { manifest } = assertWidget(this.library.get(slug));
    const placed = this.preferences.current.widgets.find((one) => one.slug === slug);
    const { width, height } = sizeOf(placed ?? newWidget(manifest), manifest);
    const placer = await this.#queue.run(() => this.#watch());
    const on = placer.screenOf(screen.getDisplayNearestPoint(cursor));
    const bounds = keepInside(
      { x: cursor.x - grab.x, y: cursor.y - grab.y, width, height: height + WIDGET_HEADER_PX },
      on.workArea,
    );
    await this.move(slug, 'desktop', withSpot([], bounds, on, placer.screens()));
  }

  change(slug: string, change: Partial<Outside>, size: Partial<PlacedWidget> = {}): void {
    this.preferences.update({
      widgets: this.preferences.current.widgets.map((placed) =>
        placed.slug === slug && placed.outside
          ? { ...placed, ...size, outside: { ...placed.outside, ...change } }
          : placed,
      ),
    });
  }

  async drag(slug: string, edge: Edge | null, grab: Point, isDone: boolean): Promise<void> {
    await this.#open.get(slug)?.drag(edge, grab, isDone, this.#neighboursOf(slug));
    if (isDone) this.#remember(slug);
  }

  nudge(slug: string, edge: Edge | null, offset: Point): void {
    this.#open.get(slug)?.nudge(edge, offset);
    this.#remember(slug);
  }

  async focus(slug: string): Promise<void> {
    const window = this.#open.get(slug)?.window;
    if (window) await this.#placer?.layer.focus?.(window);
    // The click may have raised it over other programs.
    await this.#reconcile();
  }

  async #assertUsable(): Promise<void> {
    const { refusal } = (await this.os.desktop()).widgets;
    if (refusal) throw new CodedError('unsupported_desktop', refusal);
    await this.#queue.run(() => this.#watch());
  }

  #wanted(): Wanted[] {
    return this.preferences.current.widgets.flatMap((placed) => {
      const { slug, outside } = placed;
      const widget = this.library.bundles.find(({ manifest }) => manifest.slug === slug);
      return outside && widget?.enabled && isOfType(widget, 'widget')
        ? [{ widget, placed, outside }]
        : [];
    });
  }

  /** Makes the windows match the preferences and the displays. Safe to repeat, at any time. */
  #reconcile(): Promise<void> {
    return this.#queue.run(async () => {
      if (this.#isQuitting) return;
      const placer = this.isOn ? await this.#watch() : undefined;
      const isComposited = (await placer?.layer.isComposited()) ?? false;
      for (const [slug, shown] of this.#open) {
        // Its page has round corners or square ones for life.
        const stays =
          shown.isComposited === isComposited &&
          this.#wanted().some(({ placed }) => placed.slug === slug);
        if (!stays) await this.windows.close(shown.window);
      }
      if (!placer) {
        await this.#stopWatching();
        return;
      }
      const all = this.#wanted().map((wanted) => this.#show(wanted, placer, isComposited));
      for (const shown of all) await shown.place();
      this.#tellWhoIsSeen();
    });
  }

  #show(
    { widget, placed, outside }: Wanted,
    placer: WidgetPlacer,
    isComposited: boolean,
  ): WidgetWindow {
    const { slug } = placed;
    const { width, height } = sizeOf(placed, widget.manifest);
    const size = { width, height: height + WIDGET_HEADER_PX };
    const screens = placer.screens();
    const kept = boundsAt(outside.spots, size, screens);
    const bounds = kept ?? freePlace(size, screens[0].workArea, this.#neighboursOf(slug));

    let shown = this.#open.get(slug);
    if (!shown) {
      const options = { ...placer.layer.windowOptions, ...bounds };
      const window = this.windows.openForWidget(widget, options, isComposited);
      window.on('closed', () => this.#open.delete(slug));

      shown = new WidgetWindow(window, widget, outside, isComposited, placer);
      this.#open.set(slug, shown);
    }
    Object.assign(shown, { widget, outside }).settle(bounds);
    if (!kept) this.#remember(slug);
    return shown;
  }

  #remember(slug: string): void {
    const shown = this.#open.get(slug);
    if (!shown || !this.#placer) return;
    const { bounds, display, outside } = shown;
    const spots = withSpot(outside.spots, bounds, display, this.#placer.screens());
    this.change(slug, { spots }, { width: bounds.width, height: bounds.height - WIDGET_HEADER_PX });
  }

  #neighboursOf(slug: string): Rect[] {
    return [...this.#open].flatMap(([other, { bounds }]) => (other === slug ? [] : [bounds]));
  }

  #tellWhoIsSeen(): void {
    for (const shown of this.#open.values()) {
      if (!shown.window.isDestroyed())
        this.link.sendTo(shown.window.webContents, 'widgetSeen', shown.isSeen);
    }
  }

  readonly #rearrange = (): void => void this.#reconcile().catch(reportUnexpected);

  async #watch(): Promise<WidgetPlacer> {
    return (this.#placer ??= await openWidgetPlacer(this.os, this.#rearrange));
  }

  async #stopWatching(): Promise<void> {
    const placer = this.#placer;
    this.#placer = undefined;
    await placer?.close();
  }
}
