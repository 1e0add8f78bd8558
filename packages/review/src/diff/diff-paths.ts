const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** Undoes git's quoting of a path, in which octal escapes stand for UTF-8 bytes. */
export function unquotePath(text: string): string {
  if (!text.startsWith('"')) return text;
  const bytes = Buffer.from(text.slice(1, -1))
    .toString('latin1')
    .replaceAll(/\\([0-7]{3}|.)/g, (_, escape: string) => {
      const code = escape.length === 3 ? Number.parseInt(escape, 8) : ESCAPES[escape];
      return code === undefined ? escape : String.fromCharCode(code);
    });
  return Buffer.from(bytes, 'latin1').toString();
}

/**
 * Extracts the path from `a/NAME b/NAME`. A name may itself contain " b/", but the two halves are
 * equally long. That does not hold for a rename, whose later header lines name both paths.
 */
export function pathFromHeader(names: string): string {
  return unquotePath(names.slice(Math.ceil(names.length / 2))).slice('b/'.length);
}
