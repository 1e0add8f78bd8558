const QUOTED_OR_COMMENT = /\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"|(?<!\S)#.*/g;
/** After one of these, the line before is the last of its block or a condition, and so it counts. */
const ENDS_A_BLOCK = /^(then|do|fi|else|elif|esac|;;|[)}])(?!\w)/;

/**
 * Finds the ways of writing a check that would make it pass without checking. Bash reports none of
 * them: it goes on after a failed `! grep`, and a curly quote only makes that grep find nothing.
 */
export function findShellMistake(script: string): string | undefined {
  // A here-document may hold any text, so only the lines before it are judged.
  const [code = ''] = script
    .replaceAll(QUOTED_OR_COMMENT, (text) => (text.startsWith('#') ? '' : 'x'))
    .split('<<');
  const lines = code.split('\n').flatMap((line) => line.trim() || []);
  if (lines.length === 0 && !script.includes('<<'))
    return 'is only a comment, and would always pass';
  // Without a negation, such a typing slip makes the check fail, and so it is noticed.
  if (!/(?<!\S)!\s/.test(code)) return undefined;
  if (code.includes('\u00A0')) return 'holds a no-break space (U+00A0); put a space in its place';
  if (/[“”„‘’]/.test(code)) return 'holds a curly quote; use straight ones';
  const isIgnored = (line: string, index: number): boolean =>
    line.startsWith('! ') &&
    !/\|\||[|&]$|\b(then|do)\b/.test(line) &&
    !ENDS_A_BLOCK.test(lines[index + 1] ?? 'fi');
  return lines.some(isIgnored)
    ? 'bash goes on after a line with "!" fails; make that line a command of its own'
    : undefined;
}
