// The legacy build, because the other needs a newer Chromium than our oldest Electron has.
import { AnnotationMode, getDocument, GlobalWorkerOptions } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import type { PDFViewer } from 'pdfjs-dist/legacy/web/pdf_viewer.mjs';
import { PDF_DATA_FOLDER } from '../../shared/pdf';
import { HOST_PATH } from '../../shared/urls';

const DATA = `${location.origin}${HOST_PATH}/${PDF_DATA_FOLDER}`;

GlobalWorkerOptions.workerSrc = workerUrl;

/** The viewer gets no scripting manager, so a PDF's own scripts never run. */
export async function showPdf(
  file: Blob,
  container: HTMLDivElement,
  onPage: (page: number, total: number) => void,
): Promise<PDFViewer> {
  // This module reads a global that the one above sets.
  const web = await import('pdfjs-dist/legacy/web/pdf_viewer.mjs');
  const pdf = await getDocument({
    data: await file.arrayBuffer(),
    isEvalSupported: false,
    cMapUrl: `${DATA}/cmaps/`,
    standardFontDataUrl: `${DATA}/standard_fonts/`,
    wasmUrl: `${DATA}/wasm/`,
  }).promise;

  const eventBus = new web.EventBus();
  const linkService = new web.PDFLinkService({
    eventBus,
    externalLinkTarget: web.LinkTarget.BLANK,
  });
  // Save gives the file as it came, so a form must not look as if it could be filled in.
  const annotationMode = AnnotationMode.ENABLE;
  const viewer = new web.PDFViewer({ container, eventBus, linkService, annotationMode });
  const tellPage = (): void => onPage(viewer.currentPageNumber, pdf.numPages);
  eventBus.on('pagechanging', tellPage);
  eventBus.on('pagesinit', () => {
    viewer.currentScaleValue = 'auto';
    if (location.hash) linkService.setHash(location.hash.slice(1));
    tellPage();
    new ResizeObserver(() => {
      if (viewer.currentScaleValue === 'auto') viewer.currentScaleValue = 'auto';
      viewer.update();
    }).observe(container);
  });
  linkService.setViewer(viewer);
  linkService.setDocument(pdf);
  viewer.setDocument(pdf);
  if (document.hasFocus()) container.focus();
  return viewer;
}
