import {
  clipboard,
  Menu,
  type ContextMenuParams,
  type MenuItemConstructorOptions as Item,
  type WebContents,
} from 'electron';
import { bundleHostOf, isOutsideLink } from '../../../shared/urls';
import type { AppSessions } from '../../app-sessions/app-sessions';

/** What a browser offers on a right click. A page that has a menu of its own never gets here. */
export function offerContextMenu(contents: WebContents, apps: AppSessions): void {
  contents.on('context-menu', (_, clicked) => {
    const { isEditable, selectionText, editFlags, linkURL, x, y } = clicked;
    const appHost = apps.hostOf(contents.session);
    const items: (Item | false)[] = [
      ...clicked.dictionarySuggestions.map((word) => ({
        label: word,
        click: () => contents.replaceMisspelling(word),
      })),
      isEditable && { label: 'Cut', enabled: editFlags.canCut, click: () => contents.cut() },
      (isEditable || selectionText !== '') && {
        label: 'Copy',
        enabled: editFlags.canCopy,
        click: () => contents.copy(),
      },
      isEditable && { label: 'Paste', enabled: editFlags.canPaste, click: () => contents.paste() },
      isEditable && { label: 'Select all', click: () => contents.selectAll() },
      (isOutsideLink(linkURL) || (appHost !== undefined && linkURL !== '')) && {
        label: 'Copy link',
        click: () => void clipboard.writeText(linkURL),
      },
      ...(appHost === undefined ? [] : pictureItems(contents, clicked, appHost)),
      { label: 'Inspect', click: () => contents.inspectElement(x, y) },
    ];
    Menu.buildFromTemplate(items.filter((item) => item !== false)).popup();
  });
}

function pictureItems(
  contents: WebContents,
  { hasImageContents, srcURL, x, y }: ContextMenuParams,
  host: string,
): (Item | false)[] {
  // The download is ours and not the page's, so no CSP would keep it from `file:`.
  const maySave = /^(data|https):/.test(srcURL) || bundleHostOf(srcURL) === host;
  return [
    hasImageContents && { label: 'Copy picture', click: () => contents.copyImageAt(x, y) },
    hasImageContents &&
      maySave && { label: 'Save picture…', click: () => contents.downloadURL(srcURL) },
  ];
}
