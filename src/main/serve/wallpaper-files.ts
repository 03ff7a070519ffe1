import { readFile } from 'node:fs/promises';
import type { Bundle } from '../../shared/bundle';
import { isPicked, settingFieldsOf } from '../../shared/bundle-settings';
import { hasExtension } from '../../shared/file-names';
import { SHADER_EXTENSIONS } from '../../shared/shader';
import { ADOPT_EVENT, originOfHost, PICKED_PATH } from '../../shared/urls';
import { decodeText } from '../formats/text';
import { withPrelude } from './app-html';
import { mediaTypeOf, sendFile } from './files';

// Lets the player reach this window before any of the page's code runs. The player is the last
// parent that can be read, whether or not the shell lies above it.
const ADOPT = `<script>{let host=window;try{while(host.parent!==host&&host.parent.document)host=host.parent}catch{}host.dispatchEvent(new CustomEvent('${ADOPT_EVENT}',{detail:window}))}document.currentScript.remove()</script>`;

const SHADER_TYPE = 'text/x-glsl';
const CODE_TYPES = ['text/html', 'text/javascript', 'text/css', SHADER_TYPE];

/** Wallpaper Engine hands over bare paths, so its pages put this before each, with or without slashes. */
const FILE_PREFIX = /file:\/\/\/?|(?<=["'`(])file:\/?(?=["'`]|\$\{)/g;

/** One of an imported wallpaper's own files, with what a page needs to run on our scheme. */
export async function sendWallpaperFile(
  request: Request,
  owner: Bundle,
  file: string,
  name: string,
): Promise<Response> {
  const type = hasExtension(name, SHADER_EXTENSIONS) ? SHADER_TYPE : mediaTypeOf(name);
  if (!CODE_TYPES.includes(type)) return sendFile(request, file, name);

  const bytes = await readFile(file);
  // Code that was written for a disk need not be UTF-8.
  const text = type === 'text/html' ? withPrelude(bytes, ADOPT) : decodeText(bytes).text;
  const body = settingFieldsOf(owner.manifest).some(isPicked)
    ? text.replace(FILE_PREFIX, `${originOfHost(owner.host)}${PICKED_PATH}/`)
    : text;
  return new Response(body, { headers: { 'Content-Type': `${type}; charset=utf-8` } });
}
