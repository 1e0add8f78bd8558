import { SeededRandom } from '../seeded-random.ts';
import type { TestRepo } from '../test-repo.ts';

export const FILES = 1000;
const LINES_PER_FILE = 150;
const COMMITS = 1600;
const FILES_PER_COMMIT = 4;
const LINES_PER_EDIT = 60;
const LINE_BYTES = 24;

export const pathOf = (file: number): string => `src/part-${file % 40}/module-${file}.js`;

/** These lines compress about as well as real source code. */
function writeLines(random: SeededRandom, count: number): string[] {
  const names =
    random
      .bytes(count * LINE_BYTES)
      .toString('hex')
      .match(/.{12}/g) ?? [];
  return Array.from({ length: count }, (_, line) => {
    const [a, b, c, d] = names.slice(line * 4);
    return `  const v${a} = f${b}(v${c}, '${d}');\n`;
  });
}

/**
 * Gives a repository 1,000 files, and 1,600 commits that each rewrite parts of a few files. The
 * result is packed, as it would be on a forge.
 */
export function growHistory(repo: TestRepo): void {
  const random = new SeededRandom('history');
  const files = Array.from({ length: FILES }, () => writeLines(random, LINES_PER_FILE));
  const stream: string[] = [];
  function commit(number: number, changed: Iterable<number>): void {
    stream.push(
      `commit refs/heads/main\ncommitter Test <test@example.com> ${1.6e9 + number * 3600} +0000\ndata 7\nChange\n`,
    );
    for (const file of changed) {
      const text = files[file]?.join('') ?? '';
      stream.push(`M 100644 inline ${pathOf(file)}\ndata ${text.length}\n${text}\n`);
    }
  }

  commit(0, files.keys());
  for (let number = 1; number < COMMITS; number++) {
    const changed = Array.from({ length: FILES_PER_COMMIT }, () => random.below(FILES));
    for (const file of changed)
      files[file]?.splice(
        random.below(LINES_PER_FILE - LINES_PER_EDIT),
        LINES_PER_EDIT,
        ...writeLines(random, LINES_PER_EDIT),
      );
    commit(number, changed);
  }
  repo.gitBytes(
    ['-c', 'pack.compression=0', 'fast-import', '--quiet'],
    Buffer.from(stream.join('')),
  );
  repo.git('repack', '-adFq', '--write-bitmap-index');
}

export function measureRepo(repo: TestRepo): string {
  const mb = Number(/size-pack: (\d+)/.exec(repo.git('count-objects', '-v'))?.[1]) / 1024;
  const files = repo.git('ls-tree', '-r', 'main').split('\n').length;
  return `${mb.toFixed(1)} MB packed, ${files} files, ${repo.git('rev-list', '--count', 'main')} commits`;
}
