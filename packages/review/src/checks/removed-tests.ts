import { posix } from 'node:path';
import type { Finding } from '@codeforge/contract';
import { flag, listNames, createMultiset } from './changed-lines.ts';
import type { ChangedFile, CodeLine } from './changed-lines.ts';
import { isSourceFile, isTestFile } from './test-files.ts';

/**
 * These patterns match a line that begins a test and names it. `xit` matches too, because skipping
 * a test does not remove it.
 */
const NAMED_CASES = [
  /^(?:[xf]?it|x?test|x?specify|x?scenario|Deno\.test)(?:\.(?:only|skip|concurrent|serial|failing|fixme))*[( ] ?(["'`])(?<name>.*?)(?<!\\)\1/,
  /^(?:async )?def (?<name>test\w*)/,
  /^func (?:\(\w+ \*?\w+\) )?(?<name>(?:Test(?!Main\b)|Fuzz|test(?=\w+\(\)))\w*)\(/,
  /^public (?:void|function) (?<name>test\w+)\(/,
];
/** Matches a line that begins a test whose name follows, on that line or a later one. */
const MARKED_CASE =
  /^(?:@(?:Parameterized|Repeated)?Test\b|#\[(?:\w+::)?(?:rs)?test\b|\[(?:Fact|Theory|Test|TestMethod)\b|[xf]?(?:it|test)(?:\.(?:only|skip|concurrent))*(?:\($|\.each\b))/;
const LATER_NAME =
  /\b(?:void|fn|fun|def|Task) (?:`([^`]+)`|(\w+))|(?:^|[\]`]\)?\(|\)\()(["'`])(.*?)\3,(?! ?["'\d])/;

interface TestCase {
  name: string;
  at: CodeLine;
}

function findName(lines: CodeLine[], index: number): string | undefined {
  const code = lines[index]?.code ?? '';
  for (const pattern of NAMED_CASES) {
    const name = pattern.exec(code)?.groups?.name;
    if (name !== undefined) return name;
  }
  if (!MARKED_CASE.test(code)) return undefined;
  for (const line of lines.slice(index, index + 8)) {
    const match = LATER_NAME.exec(line.code);
    if (match) return match[1] ?? match[2] ?? match[4];
  }
  return code;
}

/**
 * Finds the tests on one side of the diff. Context lines count too, because git may pair a marker
 * such as `@Test` with another test.
 */
function findCases({ hunks }: ChangedFile, without: CodeLine['change']): TestCase[] {
  return hunks.flatMap((hunk) => {
    const lines = hunk.filter(({ change }) => change !== without);
    return lines.flatMap((at, index) => {
      const name = findName(lines, index);
      return name === undefined ? [] : { name, at };
    });
  });
}

/** Rust keeps its unit tests beside the code. */
export function mayHoldTests(path: string): boolean {
  return isTestFile(path) || path.endsWith('.rs');
}

function compareCases(file: ChangedFile): {
  file: ChangedFile;
  lost: TestCase[];
  gained: TestCase[];
} {
  const before = mayHoldTests(file.oldPath) ? findCases(file, 'added') : [];
  const after = mayHoldTests(file.path) ? findCases(file, 'removed') : [];
  const wasThere = createMultiset(before.map(({ name }) => name));
  const isThere = createMultiset(after.map(({ name }) => name));
  return {
    file,
    lost: before.filter(({ name }) => !isThere(name)),
    gained: after.filter(({ name }) => !wasThere(name)),
  };
}

/**
 * Flags tests that were removed. A test counts as moved if its name appears elsewhere, and as
 * renamed if its file gains another test.
 */
export function findRemovedTests(files: ChangedFile[]): Finding[] {
  const compared = files.map(compareCases);
  const names = (cases: TestCase[]): string[] => cases.map(({ name }) => name);
  const hasArrived = createMultiset(compared.flatMap(({ gained }) => names(gained)));
  const hasLeft = createMultiset(compared.flatMap(({ lost }) => names(lost)));
  // Git does not detect a move if the file was also rewritten, perhaps in another language.
  const stem = (path: string): string => posix.parse(path).name;
  const isRecreated = createMultiset(
    files.flatMap(({ status, path }) => (status === 'added' && isTestFile(path) ? stem(path) : [])),
  );

  return compared.flatMap(({ file, lost, gained }) => {
    if (isTestFile(file.oldPath) && !isSourceFile(file.path)) {
      return flag(
        'test-file-deleted',
        file.path,
        'This test file is renamed so that it does not run.',
      );
    }
    const gone = lost.filter(({ name }) => !hasArrived(name));
    const renamed = gained.filter(({ name }) => !hasLeft(name));
    if (file.status === 'deleted' && isTestFile(file.path)) {
      const hasMoved = lost.length > 0 ? gone.length === 0 : isRecreated(stem(file.path));
      if (hasMoved) return [];
      const isSplit = gone.length < lost.length;
      if (!isSplit) return flag('test-file-deleted', file.path, 'This test file is deleted.');
    }
    if (gone.length <= renamed.length) return [];
    const description = `Tests are removed and not added back elsewhere: ${listNames(names(gone))}.`;
    return flag(
      'tests-removed',
      file.path,
      description,
      gone[0] && { ...gone[0].at, change: 'removed' },
    );
  });
}
