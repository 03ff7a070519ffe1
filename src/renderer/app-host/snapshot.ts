// A document as it is now, as HTML that looks the same with no script.

/** Nothing in this document loads or runs. */
const inert = document.implementation.createHTMLDocument();
const LEFT_OUT = 'script, noscript, base, meta[http-equiv]';

export function snapshotOf(source: Document): string {
  const root = copyOf(source.documentElement) as Element;
  const base = Object.assign(inert.createElement('base'), { href: source.baseURI });
  (root.querySelector('head') ?? root).prepend(base);
  root.append(...source.adoptedStyleSheets.map(styleOf));
  return (source.compatMode === 'BackCompat' ? '' : '<!doctype html>') + root.outerHTML;
}

function copyOf(node: Node): Node {
  const copy = inert.importNode(node, false);
  if (node.nodeType !== Node.ELEMENT_NODE) return copy;
  const [element, copied] = [node as Element, copy as Element];
  if (element.matches(LEFT_OUT)) return inert.createTextNode('');
  if (element.shadowRoot) copied.append(templateOf(element.shadowRoot));
  for (const child of element.childNodes) copied.append(copyOf(child));
  keepState(element, copied);
  keepSidewaysScroll(element, copied);
  return copy;
}

function templateOf({ childNodes, adoptedStyleSheets }: ShadowRoot): HTMLTemplateElement {
  const template = inert.createElement('template');
  template.setAttribute('shadowrootmode', 'open');
  template.content.append(...Array.from(childNodes, copyOf), ...adoptedStyleSheets.map(styleOf));
  return template;
}

/** What a user or a script has changed, and the markup does not say. */
function keepState(element: Element, copy: Element): void {
  if (is(element, 'input')) {
    copy.setAttribute('value', element.value);
    copy.toggleAttribute('checked', element.checked);
  } else if (is(element, 'textarea')) copy.textContent = element.value;
  else if (is(element, 'option')) copy.toggleAttribute('selected', element.selected);
  else if (is(element, 'style') && element.sheet) copy.textContent = rulesOf(element.sheet);
  else if (is(element, 'iframe') && element.contentDocument?.documentElement)
    copy.setAttribute('srcdoc', snapshotOf(element.contentDocument));
  else if (is(element, 'canvas')) {
    // With no script a canvas is not drawn, but any element can be given a picture as its content.
    const { width, height } = element;
    (copy as HTMLElement).style.content = `url(${pictureOf(element, width, height)})`;
  } else if (is(element, 'img')) {
    copy.removeAttribute('loading');
    // Its URL may have been revoked once it had loaded.
    if (element.src.startsWith('blob:') && element.naturalWidth > 0)
      copy.setAttribute('src', pictureOf(element, element.naturalWidth, element.naturalHeight));
  }
}

/** Paper has more pages for what lies below, but none for what lies to the side. */
function keepSidewaysScroll(
  { scrollLeft, ownerDocument, parentNode }: Element,
  copy: Element,
): void {
  if (scrollLeft === 0 || parentNode === ownerDocument) return;
  for (const child of copy.children)
    (child as Partial<ElementCSSInlineStyle>).style?.setProperty('translate', `${-scrollLeft}px`);
}

/** `instanceof` fails for another window's elements. */
function is<Tag extends keyof HTMLElementTagNameMap>(
  element: Element,
  tag: Tag,
): element is HTMLElementTagNameMap[Tag] {
  return element.localName === tag;
}

function rulesOf(sheet: CSSStyleSheet): string {
  return Array.from(sheet.cssRules, ({ cssText }) => cssText).join('\n');
}

function styleOf(sheet: CSSStyleSheet): HTMLStyleElement {
  return Object.assign(inert.createElement('style'), { textContent: rulesOf(sheet) });
}

function pictureOf(source: CanvasImageSource, width: number, height: number): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  try {
    canvas.getContext('2d')?.drawImage(source, 0, 0, width, height);
    return canvas.toDataURL();
  } catch {
    // It is empty, or holds another site's picture.
    return 'data:,';
  }
}
