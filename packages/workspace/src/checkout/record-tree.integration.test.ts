import { execFileSync } from 'node:child_process';
import { GIT_ENV, LFS_ATTRIBUTES, SeededRandom, TestRepo, scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { runIn, startWorker } from '../../test/checkout-rig.js';
import { COMMITTER } from './snapshot.ts';
import { recordTree } from './record-tree.ts';

const SEED = process.env.TEST_SEED ?? 'plain git';
const CASES = 12;
const STEPS = 14;

const NAMES = [
  'a.txt',
  'b.bat',
  'c.c',
  'd.log',
  'e.bin',
  'f',
  'f/g.txt',
  'sub/h é*.md',
  'sub/i.bat',
  'dist/j.js',
  'new\nline',
];
const CONTENTS = [
  'one\\n',
  'two\\n',
  'one\\r\\ntwo\\r\\n',
  'mixed\\r\\nends\\n',
  '$Id: 12 $\\n',
  '\\0\\377\\r\\n',
  '',
  'no end',
];
const RULES = [
  '* text=auto',
  '*.bat text eol=crlf',
  '*.txt text',
  '*.md eol=lf',
  '*.c ident',
  '*.txt -text',
  '*.js binary',
  '* text=auto eol=crlf',
  LFS_ATTRIBUTES.trim(),
];
const IGNORES = ['*.log', 'dist/', 'f', '!d.log', '*.txt'];

/** Each step is a line of shell, which may fail: it then fails in both checkouts. */
function pickStep(random) {
  const [one, two] = [random.pick(NAMES), random.pick(NAMES)].map((name) => `'${name}'`);
  const write = (how) =>
    `mkdir -p "$(dirname ${one})"; [ -L ${one} ] || printf '${random.pick(CONTENTS)}' ${how} ${one}`;
  const attributes = random.pick(['.gitattributes', 'sub/.gitattributes']);
  return random.pick([
    write('>'),
    write('>'),
    write('>>'),
    `rm -rf ${one}`,
    `rm -rf ${one}; ${write('>')}`,
    `rm -rf f; mkdir f; echo x > f/g.txt`,
    `rm -rf ${one}; ln -s nowhere ${one}`,
    `rm -rf sub; ln -s dist sub`,
    `chmod +x ${one}`,
    `touch -c ${one}`,
    `mv -T ${one} ${two}`,
    `echo '${random.pick(IGNORES)}' >> .gitignore`,
    // Without --renormalize, what plain git does after this depends on the files' times.
    `echo '${random.pick(RULES)}' >> ${attributes}; git add -u; git add --renormalize .`,
    `git add ${one}`,
    `git add -f ${one}`,
    `git add -fN ${one}`,
    'git add -A',
    `git rm -rfq ${one}`,
    `git rm -rfq --cached ${one}`,
    `git rm -rfq --cached ${one}; echo /${one} >> .gitignore`,
    `git mv ${one} ${two}`,
    `git update-index --chmod=+x ${one}`,
    `rm -f ${one}; git checkout -q HEAD -- ${one}`,
    'git commit -qam work',
    'git reset -q',
  ]);
}

function runPlain(dir, script) {
  const env = { ...GIT_ENV, ...COMMITTER };
  return execFileSync('bash', ['-ec', script], { cwd: dir, env, stdio: 'pipe' }).toString().trim();
}

/** Commits with plain git, so that the blobs are normalised. */
function createRepo(random) {
  const repo = new TestRepo();
  const rules = random.shuffle(RULES.slice(0, -1)).slice(0, random.below(4));
  const writes = NAMES.filter((name) => name !== 'f' && random.below(4) > 0).map(
    (name) => `printf '${random.pick(CONTENTS)}' > '${name}'`,
  );
  runPlain(
    scratchDir('first'),
    `git init -q; mkdir f sub dist; ${writes.join('; ')}; echo '${rules.join('\n')}' > .gitattributes
     git add -A; echo '${random.pick(IGNORES)}' > .gitignore; git add -A
     git commit -qm first; git push -q ${repo.dir} HEAD:refs/heads/main`,
  );
  return repo;
}

const LIST_FILES = 'find . -name .git -prune -o -type f -exec cksum {} + | sort';

test.each(Array.from({ length: CASES }, (_, index) => `${SEED} ${index}`))(
  'the files and the recorded tree are those of plain git, for the seed "%s"',
  async (seed) => {
    const random = new SeededRandom(seed);
    const repo = createRepo(random);
    const steps = Array.from(
      { length: STEPS },
      () => `{ ${pickStep(random)}; } >/dev/null 2>&1 || true`,
    );
    const script = [LIST_FILES, ...steps].join('\n');

    const clone = scratchDir('clone');
    const lfs = "-c filter.lfs.process='git-lfs filter-process' -c filter.lfs.required=true";
    const files = runPlain(clone, `git clone -q ${lfs} ${repo.dir} .\n${script}`);
    const expected = runPlain(clone, 'git add -A; git ls-tree -r $(git write-tree)');

    const workspace = await (await startWorker({ url: repo.fileUrl })).checkOut();
    const ourFiles = (await runIn(workspace, script)).trim();
    const tree = await recordTree(workspace, { isAgentRunning: random.below(2) === 0 });
    const listing = await workspace.git.text(['-c', 'core.quotePath=true', 'ls-tree', '-r', tree]);
    expect({ script, files: ourFiles, tree: listing }).toEqual({ script, files, tree: expected });
  },
);
