// Wayland's messages: an object, a length and an opcode, and then arguments in whole words.
const WORD = 4;
const HEADER = 2 * WORD;

export type Argument = number | string;

export interface Message {
  object: number;
  opcode: number;
  body: Buffer;
}

export function encode(object: number, opcode: number, args: Argument[]): Buffer {
  const body = Buffer.concat(args.map((arg) => (typeof arg === 'string' ? text(arg) : word(arg))));
  return Buffer.concat([word(object), word(((HEADER + body.length) << 16) | opcode), body]);
}

/** The whole messages in `bytes`, and the start of one that is still on its way. */
export function decode(bytes: Buffer): { messages: Message[]; rest: Buffer } {
  const messages: Message[] = [];
  let rest = bytes;
  while (rest.length >= HEADER) {
    const length = Math.max(HEADER, rest.readUInt16LE(6));
    if (rest.length < length) break;
    const body = rest.subarray(HEADER, length);
    messages.push({ object: rest.readUInt32LE(0), opcode: rest.readUInt16LE(4), body });
    rest = rest.subarray(length);
  }
  return { messages, rest };
}

export function numberAt(body: Buffer, index: number): number {
  return body.readInt32LE(index * WORD);
}

export function textAt(body: Buffer, index: number): string {
  const start = (index + 1) * WORD;
  return body.toString('utf8', start, start + numberAt(body, index) - 1);
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(WORD);
  bytes.writeUInt32LE(value >>> 0);
  return bytes;
}

function text(value: string): Buffer {
  const length = Buffer.byteLength(value) + 1;
  const padded = Buffer.alloc(Math.ceil(length / WORD) * WORD);
  padded.write(value);
  return Buffer.concat([word(length), padded]);
}
