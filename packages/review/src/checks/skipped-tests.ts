import type { Finding } from '@codeforge/contract';
import { flag, createMultiset } from './changed-lines.ts';
import type { ChangedFile, CodeLine } from './changed-lines.ts';
import { mayHoldTests } from './removed-tests.ts';

// Each pattern is anchored, so that it does not match inside a string. A conditional skip
// (`skipif`, `skipUnless`) is not flagged, because that is how tests state their requirements.
const LANGUAGES: { extension: RegExp; skip: RegExp; focus?: RegExp }[] = [
  {
    extension: /\.[cm]?[jt]sx?$/,
    skip: /^(x(it|test|describe|context)[(.]|(it|test|describe|context|suite)(\.\w+)*\.(skip|fixme)(\.|\(($|["'`)]))|this\.skip\(\))/,
    focus:
      /^(f(it|describe)(\(($|["'`])|\.each)|(it|test|describe|context|suite)(\.\w+)*\.only[(.])/,
  },
  {
    extension: /\.py$/,
    skip: /^((@|pytestmark = \[?)(pytest\.)?mark\.(skip\b|xfail\b|skipif\(True\b)|@(unittest\.)?(skip\b|skipIf\(True\b|expectedFailure)|pytest\.skip\(|self\.skipTest\(|raise (unittest\.)?SkipTest)/,
  },
  {
    extension: /\.go$/,
    skip: /^((t|s\.T\(\)|suite\.T\(\))\.Skip(f|Now)?|[XP](It|Describe|Context))\(/,
    focus: /^F(It|Describe|Context)\(/,
  },
  { extension: /\.rs$/, skip: /^(#\[test\] ?)?#\[ignore\b/ },
  {
    extension: /\.(java|kt|scala|groovy)$/,
    skip: /^(@Test )?@([\w.]+\.)?(Disabled|Ignore)\b|^@Test\(.*\benabled ?= ?false/,
  },
  {
    extension: /\.rb$/,
    skip: /^(x(it|describe|context|specify|scenario)[ (]|(skip|pending)($|[ (]["'])(?!.* (if|unless) )|(it|describe|context)[ (].*, (:skip\b|skip: (true|["'])))/,
    focus:
      /^(f(it|describe|context)[ (]["'A-Z]|(it|describe|context)[ (].*, (:focus\b|focus: true))/,
  },
  {
    extension: /\.(cs|fs|vb)$/,
    skip: /^\[<?((\w+, ?)*Ignore\b|(Fact|Theory)\(.*\bSkip ?= ?")|^Assert\.Ignore\(/,
  },
];
const CONDITION = /^(\} )?(if|elif|elsif|else|unless|except|catch|rescue|case|when|default)\b/;

function isUnderCondition(lines: CodeLine[], index: number): boolean {
  const indent = lines[index]?.indent ?? 0;
  const near = lines.slice(Math.max(0, index - 5), index);
  return CONDITION.test(near.findLast((line) => line.indent < indent)?.code ?? '');
}

/** Ignores quotes and spaces, so that a skip which a formatter rewrote does not count as new. */
function normalize({ code }: CodeLine): string {
  return code.replaceAll(/[\s"'`;]/g, '');
}

/**
 * Flags added lines that skip a test, or that focus one and so skip the others. A line that only
 * moved is not flagged.
 */
export function findSkippedTests(files: ChangedFile[]): Finding[] {
  const tests = files.filter(({ path }) => mayHoldTests(path));
  const hasMoved = createMultiset(tests.flatMap(({ removed }) => removed.map(normalize)));
  return tests.flatMap(({ path, hunks }) => {
    const language = LANGUAGES.find(({ extension }) => extension.test(path));
    if (!language) return [];
    return hunks.flatMap((hunk) => {
      const lines = hunk.filter(({ change }) => change !== 'removed');
      return lines.flatMap((line, index) => {
        if (line.change !== 'added') return [];
        const isFocused = language.focus?.test(line.code);
        const isSkipped = language.skip.test(line.code) && !isUnderCondition(lines, index);
        if (!(isFocused || isSkipped) || hasMoved(normalize(line))) return [];
        return isFocused
          ? flag('test-focused', path, 'This test is focused, so the others do not run.', line)
          : flag('test-skipped', path, 'This test is turned off, so it can no longer fail.', line);
      });
    });
  });
}
