// What a file is, by its first bytes. Names lie: a phone's "photo.jpg" is often a HEIC.
import { fileTypeFromBuffer } from 'file-type/core';

/** Enough to get past an SVG's licence, or the colour profile of an animated PNG. */
export const HEAD_BYTES = 64 * 1024;

/** They start as text does, and have a signature all the same. */
const DOCUMENT_TYPES = ['pdf', 'rtf', 'ps', 'eps'];

/** file-type gives up on these if their first directory, or their pixels, lie beyond the head. */
const SIGNATURES = Object.entries({ 'II*\0': 'tif', 'MM\0*': 'tif', '\x89PNG': 'png' });

const CONTROL_CHARACTER = /[^\P{Cc}\s]/u;
const XML_PROLOGUE = /<\?[^]*?\?>|<!--[^]*?-->|<!doctype\s+(?!html)[^>[]*(?:\[[^]*?\]\s*)?>/gi;
const TEXT_STARTS = Object.entries({
  svg: /^<(\w+:)?svg[\s>]/,
  html: /^<(!doctype\s+html|html|head|body|meta|title|style|script|canvas|div)[\s>]/i,
  xml: /^<\w/,
  json: /^[[{]/,
});

/** Its format's usual extension, such as "jpg" or "html", or else "text", "empty" or "unknown". */
export async function contentTypeOf(head: Uint8Array): Promise<string> {
  if (head.length === 0) return 'empty';
  const signed = (await fileTypeFromBuffer(head).catch(() => undefined))?.ext ?? bySignature(head);
  const text = new TextDecoder(encodingOf(head)).decode(head);
  // Some signatures are as short as "BM", with which any text may start.
  if (!CONTROL_CHARACTER.test(text) && !DOCUMENT_TYPES.includes(signed)) {
    const start = text.replace(XML_PROLOGUE, '').trimStart();
    return TEXT_STARTS.find(([, pattern]) => pattern.test(start))?.[0] ?? 'text';
  }
  // An AVIF may give only the brand that it shares with HEIC as its main one.
  return signed === 'heic' && text.slice(0, 40).includes('avif') ? 'avif' : signed;
}

function bySignature(head: Uint8Array): string {
  const start = String.fromCharCode(...head.subarray(0, 4));
  return SIGNATURES.find(([signature]) => signature === start)?.[1] ?? 'unknown';
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
