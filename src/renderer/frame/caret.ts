// Each time a host page is handed the keyboard, Chromium focuses its own frame, and takes the caret
// out of the app's. So the host page remembers where the caret was, and puts it back.

interface Place {
  view: Window;
  element?: HTMLElement;
}

export class Caret {
  #place?: Place;
  readonly #watched = new WeakSet<Document>();

  constructor(private readonly frame: HTMLIFrameElement) {}

  /** Gives the element that has the caret, if one has. */
  restore(): HTMLElement | undefined {
    this.note();
    const kept = this.#place?.view.closed === false ? this.#place : undefined;
    (kept?.view ?? this.frame.contentWindow)?.focus();
    kept?.element?.focus({ preventScroll: true });
    return kept?.element;
  }

  note = (): void => {
    const view = this.frame.contentWindow;
    if (view && document.activeElement === this.frame) this.#place = this.#find(view, this.frame);
  };

  /** Follows the focus into shadow trees, and into the frames in which rich text editors work. */
  #find(view: Window, holder: HTMLIFrameElement): Place {
    const inside = holder.contentDocument;
    if (!inside) return { view };
    this.watch(view);
    let element = inside.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    const nested = element?.localName === 'iframe' ? (element as HTMLIFrameElement) : undefined;
    if (nested?.contentWindow) return this.#find(nested.contentWindow, nested);
    const isNothing = !element || (element === inside.body && !inside.body.isContentEditable);
    return { view, element: isNothing ? undefined : (element as HTMLElement) };
  }

  /** For a page as it starts, whose `autofocus` may act before it has loaded. */
  watch(view: Window): void {
    if (this.#watched.has(view.document)) return;
    this.#watched.add(view.document);
    view.addEventListener('focusin', this.note, true);
    // Only afterwards can it be told whether the app moved the focus, or Chromium took it.
    view.addEventListener('blur', () => setTimeout(this.note), true);
  }
}
