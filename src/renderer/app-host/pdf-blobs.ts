import { isPdfBlobUrl, PDF_BLOB_MARK, PDF_TYPE } from '../../shared/pdf';
import type { View } from '../frame/scheme-gaps';

/** An app may revoke a URL as soon as it has opened it, and the viewer has yet to start by then. */
const REVOKE_DELAY_MS = 30_000;

/** The mark is a fragment, which a fetch or a download ignores. guards/pdf-blobs.ts looks for it. */
export function markPdfBlobs({ URL }: View): void {
  const create = URL.createObjectURL.bind(URL);
  const revoke = URL.revokeObjectURL.bind(URL);
  URL.createObjectURL = (source) =>
    create(source) + ((source as Partial<Blob>).type?.startsWith(PDF_TYPE) ? PDF_BLOB_MARK : '');
  URL.revokeObjectURL = (given: unknown) => {
    const url = String(given);
    if (isPdfBlobUrl(url)) setTimeout(revoke, REVOKE_DELAY_MS, url.split('#')[0]);
    else revoke(url);
  };
}
