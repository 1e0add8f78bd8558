// A path is bytes to git. Latin-1 converts any byte to a string and back without loss, so the paths
// in these listings are Latin-1 strings.

/** Splits the output of a command that was given `-z`. */
export function splitListing(listing: Buffer): string[] {
  return listing.toString('latin1').split('\0').slice(0, -1);
}

/** Builds the input of a command that was given `-z`. */
export function joinListing(lines: string[]): Buffer {
  return Buffer.from(lines.map((line) => `${line}\0`).join(''), 'latin1');
}

export function showPath(path: string): string {
  return Buffer.from(path, 'latin1').toString();
}

/** Returns a path under a folder in the form that Node's file functions take. */
export function hostPath(root: string, path: string): Buffer {
  return Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
}

/** Quotes a path as in C, for the commands and files that take one path on each line. */
export function quotePath(path: string): string {
  const escape = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${path.replaceAll(/[^ -~]|["\\]/g, escape)}"`;
}
