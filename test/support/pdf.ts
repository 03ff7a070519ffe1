import { readFileSync } from 'node:fs';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** A page for each text. `link` covers every page, and `script` asks to run as the file opens. */
export function pdf(texts: string[], { link = '', script = '' } = {}) {
  const annotation = `/Annots[<</Subtype/Link/Rect[0 0 300 200]/A<</S/URI/URI(${link})>>>>]`;
  const font = '/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>';
  const objects = [
    `<</Type/Catalog/Pages 2 0 R${script && `/OpenAction<</S/JavaScript/JS(${script})>>`}>>`,
    `<</Type/Pages/Count ${texts.length}/Kids[${texts.map((_, at) => `${3 + at * 2} 0 R`).join(' ')}]>>`,
    ...texts.flatMap((text, at) => {
      const drawing = `BT /F 18 Tf 20 160 Td (${text}) Tj ET`;
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 300 200]/Contents ${4 + at * 2} 0 R${font}${link && annotation}>>`,
        `<</Length ${drawing.length}>>\nstream\n${drawing}\nendstream`,
      ];
    }),
  ];
  let body = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`;
  return body + table + trailer;
}

export async function textsOfPdf(file: string) {
  const read = await getDocument({ data: new Uint8Array(readFileSync(file)) }).promise;
  const texts: string[] = [];
  for (let number = 1; number <= read.numPages; number += 1) {
    const { items } = await (await read.getPage(number)).getTextContent();
    texts.push(items.map((item) => ('str' in item ? item.str : '')).join(''));
  }
  await read.destroy();
  return texts;
}
