import type { PDFPageProxy } from 'pdfjs-dist';
import type { PDFViewer } from 'pdfjs-dist/legacy/web/pdf_viewer.mjs';

/** 200 dots an inch, where a PDF has 72 points. */
const PRINT_SCALE = 200 / 72;

/** The viewer draws only the pages in view, so `print()` first draws them all into `sheets`. */
export function printEveryPage(shown: Promise<PDFViewer>, sheets: HTMLElement): void {
  const print = window.print.bind(window);
  let drawn: Promise<void> | undefined;
  async function drawAll(): Promise<void> {
    const { pdfDocument: pdf } = await shown;
    for (let number = 1; pdf && number <= pdf.numPages; number += 1)
      sheets.append(await pictureOf(await pdf.getPage(number)));
  }
  window.print = () => void (drawn ??= drawAll()).then(print);
}

/** A compressed picture, since a canvas for each page would soon pass the memory cap. */
async function pictureOf(page: PDFPageProxy): Promise<HTMLImageElement> {
  const viewport = page.getViewport({ scale: PRINT_SCALE });
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width: viewport.width, height: viewport.height });
  await page.render({ canvas, viewport, intent: 'print' }).promise;
  const picture = Object.assign(new Image(), { src: canvas.toDataURL() });
  await new Promise((loaded) => (picture.onload = picture.onerror = loaded));
  return picture;
}
