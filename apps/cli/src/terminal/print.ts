import { stripVTControlCharacters, styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

/**
 * Removes control sequences, because text from an agent, a repository or a server must not control
 * the terminal.
 */
export function plain(text: string): string {
  return stripVTControlCharacters(text)
    .replaceAll('\r\n', '\n')
    .replaceAll(/(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

export function oneLine(text: string, maxCharacters: number): string {
  const characters = Array.from(
    plain(text.slice(0, maxCharacters * 8))
      .replaceAll(/\s+/g, ' ')
      .trim(),
  );
  return characters.length > maxCharacters
    ? `${characters.slice(0, maxCharacters - 1).join('')}…`
    : characters.join('');
}

/** Colours the text only if the stream is a terminal that supports colour. */
export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return styleText(style, text, { stream });
}

/**
 * Prints a command's result to standard output. Progress and hints go to standard error instead.
 */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function hint(text: string): void {
  process.stderr.write(`${paint('dim', plain(text), process.stderr)}\n`);
}

export function printJson(value: unknown, indent = 2): void {
  // `JSON.stringify` does not escape these control characters.
  const escape = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  print(JSON.stringify(value, null, indent).replaceAll(/[\u007f-\u009f]/g, escape));
}

/** The last column is cut to the width that the others leave in the terminal. */
export function printTable(head: string[], rows: (string | undefined)[][]): void {
  const cells = [head, ...rows.map((row) => row.map((cell) => oneLine(cell ?? '', 200)))];
  const widths = head
    .slice(0, -1)
    .map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)) + 2);
  const room = Math.max(
    20,
    (process.stdout.columns || 1000) - widths.reduce((sum, width) => sum + width, 0),
  );
  for (const [index, row] of cells.entries()) {
    const line = row.map((cell, column) =>
      column < widths.length ? cell.padEnd(widths[column] ?? 0) : oneLine(cell, room),
    );
    print(index === 0 ? paint('dim', line.join('')) : line.join('').trimEnd());
  }
}
