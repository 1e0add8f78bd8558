import { cleanText, decodeDocument } from '@codeforge/runtime';

/** Decodes a file, and falls back to Latin-1 so that a legacy code page is still readable. */
export function decodeText(bytes: Buffer): string {
  try {
    return cleanText(decodeDocument(bytes, 'the file'));
  } catch {
    return cleanText(bytes.toString('latin1'));
  }
}
