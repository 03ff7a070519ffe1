import { HOST_PATH } from './urls';

export const PDF_TYPE = 'application/pdf';
export const PDF_VIEWER_FOLDER = 'pdf-viewer';
/** Where the build puts the files that pdf.js fetches, among our pages. */
export const PDF_DATA_FOLDER = 'assets/pdf';
export const PDF_PARAMETER = 'file';
/** Ends the URL of a blob that is a PDF, since the main process cannot see a blob's type. */
export const PDF_BLOB_MARK = '#oddshell-pdf';

/** The viewer's address on the app's own origin. A fragment such as `#page=2` is for the viewer. */
export function pdfViewerPath(url: string): string {
  const [file = '', fragment] = url.replace(PDF_BLOB_MARK, '').split('#');
  const query = new URLSearchParams({ [PDF_PARAMETER]: file }).toString();
  return `${HOST_PATH}/${PDF_VIEWER_FOLDER}/index.html?${query}${fragment ? `#${fragment}` : ''}`;
}

export function isPdfBlobUrl(url: string): boolean {
  return url.startsWith('blob:') && url.includes(PDF_BLOB_MARK);
}
