// Shows a PDF as one more page of the app's own: on its origin, in its sandbox and under its CSP.
import { signal } from '@preact/signals';
import { Download, Printer, ZoomIn, ZoomOut } from 'lucide-preact';
import type { PDFViewer } from 'pdfjs-dist/legacy/web/pdf_viewer.mjs';
import { render, type JSX } from 'preact';
import { messageOf } from '../../shared/errors';
import { PDF_PARAMETER, PDF_TYPE } from '../../shared/pdf';
import { decodeOrKeep } from '../../shared/urls';
import { printEveryPage } from './printing';
import { showPdf } from './viewer';

interface Button {
  label: string;
  Icon: typeof Download;
  run: () => void;
}

const address = new URLSearchParams(location.search).get(PDF_PARAMETER) ?? '';
const name = decodeOrKeep(/([^/]+\.pdf)(\?|$)/i.exec(address)?.[1] ?? 'document.pdf');
const status = signal('');
const buttons = signal<Button[]>([]);

function Toolbar(): JSX.Element {
  return (
    <>
      <h1>{name}</h1>
      <output>{status}</output>
      {buttons.value.map(({ label, Icon, run }) => (
        <button key={label} aria-label={label} title={label} onClick={run}>
          <Icon size={18} />
        </button>
      ))}
    </>
  );
}

async function load(): Promise<PDFViewer> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(await response.text());
  const file = new Blob([await response.blob()], { type: PDF_TYPE });
  const link = document.createElement('a');
  Object.assign(link, { href: URL.createObjectURL(file), download: name });
  // Even a PDF that cannot be shown can be saved.
  const save = { label: 'Save', Icon: Download, run: () => link.click() };
  buttons.value = [save];

  const viewer = await showPdf(
    file,
    document.getElementById('scroller') as HTMLDivElement,
    (page, total) => (status.value = `Page ${page} of ${total}`),
  );
  buttons.value = [
    { label: 'Zoom out', Icon: ZoomOut, run: () => viewer.decreaseScale() },
    { label: 'Zoom in', Icon: ZoomIn, run: () => viewer.increaseScale() },
    { label: 'Print', Icon: Printer, run: () => print() },
    save,
  ];
  return viewer;
}

document.title = name;
render(<Toolbar />, document.querySelector('header') as HTMLElement);
const shown = load();
printEveryPage(shown, document.getElementById('sheets') as HTMLElement);
shown.catch((error: unknown) => (status.value = `This PDF cannot be shown. ${messageOf(error)}`));
