const QUOTED_OR_COMMENT = /\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"|(?<!\S)#.*/g;
/** A `;` or a `!` in here belongs to a test or to a group, and not to the script around it. */
const BRACKETED = /\[[^[\]]*\]|\([^()\n]*\)|\{[^{}\n]*\}/g;
const NEGATED = /^! |&& *! [^&]*$/;
/** A command like this handles its own failure, or goes on in the next line. */
const HANDLED_OR_UNFINISHED = /\|\||[|&({]$/;
/** The command before one of these counts: it ends its block, is a condition, or has its status read. */
const USES_LAST_STATUS = /^(then|do|fi|else|elif|esac|[)}])(?!\w)|\$\?/;

/** Replaces quoted text with a plain word, and drops comments. */
function withoutText(script: string): string {
  return script.replaceAll(QUOTED_OR_COMMENT, (text) => {
    if (text.startsWith('#')) return '';
    return text.includes('$?') ? '$?' : 'x';
  });
}

function splitCommands(code: string): string[] {
  return code
    .replaceAll(BRACKETED, (text) => (text.includes('$?') ? '$?' : 'x'))
    .replaceAll(';;', ';esac;')
    .split(/[\n;]/)
    .flatMap((command) => command.trim() || []);
}

/**
 * Finds the ways of writing a check that would make it pass without checking. Bash reports none of
 * them: it goes on after a failed `! grep`, and a curly quote only makes that grep find nothing.
 */
export function findShellMistake(script: string): string | undefined {
  // A here-document may hold any text, so only the lines before it are judged.
  const [code = ''] = withoutText(script).split('<<');
  if (code.trim() === '' && !script.includes('<<'))
    return 'is only a comment, and would always pass';
  // Without a negation, such a typing slip makes the check fail, and so it is noticed.
  if (!/(?<![^\s;&])!\s/.test(code)) return undefined;
  if (code.includes('\u00A0')) return 'holds a no-break space (U+00A0); put a space in its place';
  if (/[“”„‘’]/.test(code)) return 'holds a curly quote; use straight ones';
  const commands = splitCommands(code);
  const isIgnored = (command: string, index: number): boolean =>
    NEGATED.test(command) &&
    !HANDLED_OR_UNFINISHED.test(command) &&
    !USES_LAST_STATUS.test(commands[index + 1] ?? 'fi');
  return commands.some(isIgnored)
    ? 'bash goes on after a line with "!" fails; make that line a command of its own'
    : undefined;
}
