import { CodeForgeError } from './errors.ts';

/** Replaces the characters that Postgres cannot store (NUL and lone surrogates) with U+FFFD. */
export function cleanText(text: string): string {
  return text.toWellFormed().replaceAll('\0', '\uFFFD');
}

/** Truncates text to a length that includes the notice. It never splits a surrogate pair. */
export function truncate(text: string, maxCharacters: number, notice = '… [cut]'): string {
  if (text.length <= maxCharacters) return text;
  const kept = text.slice(0, Math.max(0, maxCharacters - notice.length));
  return kept.replace(/[\uD800-\uDBFF]$/, '') + notice;
}

/**
 * JSON and YAML begin with an ASCII character, so a zero byte reveals UTF-16 that has no byte order
 * mark.
 */
function detectEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** Decodes a document's bytes piece by piece. The last call passes `isLast`. */
export type DocumentDecoder = (bytes: Uint8Array, isLast?: boolean) => string;

/** A legacy code page is rejected unless `charset` declares it. */
export function createDocumentDecoder(name: string, charset?: string): DocumentDecoder {
  let [encoding, held]: [string, Uint8Array] = ['', new Uint8Array()];
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (piece, isLast = false) => {
    const bytes = held.length > 0 ? Buffer.concat([held, piece]) : piece;
    held = !decoder && !isLast && bytes.length < 2 ? bytes : new Uint8Array();
    if (held.length > 0 || (bytes.length === 0 && !decoder)) return '';
    try {
      encoding ||= detectEncoding(bytes) ?? charset ?? 'utf-8';
      decoder ??= new TextDecoder(encoding, { fatal: true });
      return decoder.decode(bytes, { stream: !isLast });
    } catch (cause) {
      const message = `${name} is not valid ${encoding.toUpperCase()} text; save it as UTF-8`;
      throw new CodeForgeError('invalid_input', message, { cause });
    }
  };
}

/** Decodes a whole JSON or YAML document. */
export function decodeDocument(bytes: Uint8Array, name: string, charset?: string): string {
  return createDocumentDecoder(name, charset)(bytes, true);
}

export { tryParseJson } from '@codeforge/contract';

/**
 * Adds a zero-width space after "@", so that a name looks the same but notifies nobody. E-mail
 * addresses are left alone.
 */
export function withoutMentions(text: string): string {
  return text.replaceAll(/(?<![a-z\d])@/gi, '@\u200B');
}
