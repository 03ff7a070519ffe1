import { SaxesParser } from 'saxes';

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  /** Its own, without its children's. */
  text: string;
  children: XmlElement[];
}

/** Throws with the line and column of the first fault. No entity or DTD is ever fetched. */
export function parseXml(text: string): XmlElement | undefined {
  const top: XmlElement = { name: '', attributes: {}, text: '', children: [] };
  const open = [top];
  const current = (): XmlElement => open.at(-1) ?? top;
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, text: '', children: [] };
    current().children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata'] as const)
    parser.on(event, (more: string) => (current().text += more));
  // GNOME's own parser lets a comment hold "--", or stand before the declaration.
  const plain = text.replace(/<!--[^]*?-->|<\?xml[^>]*>/g, (found) => found.replace(/./g, ''));
  parser.write(plain).close();
  return top.children[0];
}

export const childrenOf = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

export const textOf = (parent: XmlElement | undefined, name: string): string =>
  childrenOf(parent, name)[0]?.text.trim() ?? '';
