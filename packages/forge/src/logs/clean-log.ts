import { stripVTControlCharacters } from 'node:util';

/**
 * After the timestamp, GitLab's runner writes a stream number, and `+` if the line continues an
 * earlier one.
 */
const TIMESTAMP = /^\uFEFF?\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d+Z(?: [\da-f]{2}[OE][ +]| |$)/;
const SECTION_MARKER = /section_(?:start|end):\d+:[^\r]{0,500}\r|^##\[(?:end)?group\]/g;

function cleanLine(raw: string): string[] {
  const marked = stripVTControlCharacters(raw).replace(TIMESTAMP, '');
  const line = marked.replaceAll(SECTION_MARKER, '');
  // A progress bar redraws its line with carriage returns, so only the last part is kept.
  const shown = line.split('\r').findLast((part) => part !== '') ?? '';
  const plain = shown.replaceAll(/[^\P{Cc}\t]|\uFEFF/gu, '');
  return plain === '' && line !== marked ? [] : [plain];
}

/** Strips colours, timestamps and section markers from a job's log. */
export function cleanLog(log: string): string {
  return log.split('\n').flatMap(cleanLine).join('\n').trimEnd();
}
