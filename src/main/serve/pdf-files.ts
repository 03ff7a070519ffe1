import { PDF_TYPE, pdfViewerPath } from '../../shared/pdf';
import { isPageRequest } from './files';

/** Chromium's own viewer is outside the app's CSP, so a frame that goes to a PDF gets ours instead. */
export async function viewerInPlaceOfPdf(request: Request, answer: Response): Promise<Response> {
  const isPdf = answer.ok && answer.headers.get('Content-Type')?.startsWith(PDF_TYPE);
  if (!isPdf || request.method !== 'GET' || !isPageRequest(request)) return answer;
  await answer.body?.cancel();
  return new Response(null, { status: 307, headers: { Location: pdfViewerPath(request.url) } });
}
