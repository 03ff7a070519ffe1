// Only a real pointer sets `:hover`, so a page's selectors are pointed at an attribute instead.
import type { View } from '../../frame/scheme-gaps';

const ATTRIBUTE = 'data-oddshell-hover';
/** Not in a class's name, where the colon is escaped. */
const HOVER = /(?<!\\):hover\b/g;

/** How many rules each sheet had when it was last rewritten. */
const rewritten = new WeakMap<CSSStyleSheet, number>();
const adopted = new WeakSet<object>();

const withAttribute = (selector: string): string => selector.replace(HOVER, `[${ATTRIBUTE}]`);

export function showHover(view: View, elements: Element[], isHovered: boolean): void {
  for (const element of elements) element.toggleAttribute(ATTRIBUTE, isHovered);
  if (!isHovered) return;
  rewriteQueries(view);
  for (const root of new Set(elements.map((element) => element.getRootNode()))) {
    const { styleSheets = [], adoptedStyleSheets = [] } = root as Partial<DocumentOrShadowRoot>;
    [...styleSheets, ...adoptedStyleSheets].forEach(rewriteSheet);
  }
}

function rewriteSheet(sheet: CSSStyleSheet): void {
  // Another site's rules cannot be read.
  if (sheet.href?.startsWith('http')) return;
  if (rewritten.get(sheet) === sheet.cssRules.length) return;
  rewritten.set(sheet, sheet.cssRules.length);
  [...sheet.cssRules].forEach(rewriteRule);
}

function rewriteRule(rule: CSSRule & Partial<CSSStyleRule & CSSImportRule>): void {
  if (rule.selectorText?.includes(':hover')) rule.selectorText = withAttribute(rule.selectorText);
  if (rule.styleSheet) rewriteSheet(rule.styleSheet);
  [...(rule.cssRules ?? [])].forEach(rewriteRule);
}

function rewriteQueries({ Element, Document }: View): void {
  if (adopted.has(Element)) return;
  adopted.add(Element);
  for (const { prototype } of [Element, Document]) {
    for (const name of ['matches', 'closest', 'querySelector', 'querySelectorAll']) {
      const real = Reflect.get(prototype, name) as ((selector: string) => unknown) | undefined;
      if (!real) continue;
      Reflect.set(prototype, name, function (this: Node, selector: unknown) {
        return real.call(this, withAttribute(String(selector)));
      });
    }
  }
}
