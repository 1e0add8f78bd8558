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
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes a JSON or YAML document. A legacy code page is rejected unless `charset` declares it. */
export function decodeDocument(bytes: Uint8Array, name: string, charset?: string): string {
  const detected = detectEncoding(bytes);
  const encoding = detected === 'utf-8' ? (charset ?? detected) : detected;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const message = `${name} is not valid ${encoding.toUpperCase()} text; save it as UTF-8`;
    throw new CodeForgeError('invalid_input', message, { cause });
  }
}

export { tryParseJson } from '@codeforge/contract';

/**
 * Adds a zero-width space after "@", so that a name looks the same but notifies nobody. E-mail
 * addresses are left alone.
 */
export function withoutMentions(text: string): string {
  return text.replaceAll(/(?<![a-z\d])@/gi, '@\u200B');
}
