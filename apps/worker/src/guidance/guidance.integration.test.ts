import { SYSTEM_PATH, TestRepo, scratchDir } from '@codeforge/testkit';
import { createGit } from '@codeforge/workspace';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { stringify } from 'yaml';
import { readGuides } from './read-guides.ts';
import { readSkills } from './read-skills.ts';
import { readSkillHeader } from './skill-header.ts';

const link = (content) => ({ mode: '120000', content });
const skill = (description) => `---\ndescription: ${description}\n---\nSteps.`;
const locate = (path) => `/${path}`;

function commitOf(files) {
  const repo = new TestRepo();
  const git = createGit(
    ({ argv, env }) => ({ argv, env: { ...env, PATH: SYSTEM_PATH }, cwd: repo.dir }),
    new AbortController().signal,
  );
  return { git, commit: repo.commit('main', files) };
}

test('skills come from both folders, and through links only within the commit', async () => {
  const { git, commit } = commitOf({
    '.agents/skills/a/SKILL.md': skill('First'),
    '.agents/skills/a/big.bin': Buffer.alloc(2 ** 21 + 1),
    '.agents/skills/a/out': link('../../../../two\nlines'),
    '.agents/skills/a/shared.txt': link('../../../shared.txt'),
    '.agents/skills/far': link(scratchDir('outside')),
    '.agents/skills/near': link('../../kit'),
    '.claude/skills/a/SKILL.md': skill('Hidden by the first'),
    '.claude/skills/b/skill.md': Buffer.from(
      `\uFEFF${skill('Přehled')}`.replaceAll('\n', '\r\n'),
      'utf16le',
    ),
    'kit/SKILL.md': skill('Linked'),
    'shared.txt': 'shared',
  });
  const { entries, files, leftOut } = await readSkills(git, commit, locate);
  expect(entries).toEqual([
    '- `a` (`/skills/a/SKILL.md`): First',
    '- `near` (`/skills/near/SKILL.md`): Linked',
    '- `b` (`/skills/b/skill.md`): Přehled',
  ]);
  expect(files.slice(3).map(({ path, content }) => `${path} ${content.toString()}`)).toEqual([
    'skills/a/shared.txt shared',
  ]);
  expect(leftOut).toEqual(['a/out', 'far', 'a/big.bin'].map((path) => `.agents/skills/${path}`));
});

test('a circle of links ends, and skills past the limit are named', async () => {
  const many = Array.from({ length: 101 }, (_, at) => [
    `.claude/skills/s${100 + at}/SKILL.md`,
    skill('x'.repeat(2000)),
  ]);
  const { git, commit } = commitOf({
    ...Object.fromEntries(many),
    '.claude/skills/z/again': link('../z'),
  });
  const { entries, leftOut } = await readSkills(git, commit, locate);
  expect(entries).toHaveLength(100);
  expect(entries.join('').length).toBeLessThan(30_000);
  expect(leftOut).toEqual(['.claude/skills/z/again/again/again', '.claude/skills/s200/SKILL.md']);
});

test('guides come outermost first, and one that does not fit is there to be opened', async () => {
  const source = commitOf({
    'AGENTS.md': link('CLAUDE.md'),
    'CLAUDE.md': Buffer.from('Café.', 'latin1'),
    'A/b/AGENTS.md': `${'x'.repeat(1000)} The end.`,
    'out/AGENTS.md': link('../../AGENTS.md'),
    'y/agents.md': 'Small letters.',
    'z/AGENTS.md': 'Overridden.',
    'z/AGENTS.override.md': 'Overrides.',
  });
  const { entries, files, leftOut } = await readGuides(source, 500, locate);
  const text = entries.join('\n');
  expect(text).toMatch(
    /Café.*Small letters.*Overrides.*xxx… \[cut\].*`\/guides\/A\/b\/AGENTS.md`/s,
  );
  expect(text).not.toMatch(/Overridden|The end/);
  expect(files.map(({ path, content }) => [path, content.length])).toEqual([
    ['guides/A/b/AGENTS.md', 1009],
  ]);
  expect(leftOut).toEqual(['out/AGENTS.md']);
});

test.each([
  [
    '---\nname: a\ndescription: Use when: ever\n---\n',
    { name: 'a', description: 'Use when: ever' },
  ],
  [
    '---\ndescription: >\n  Two\n  lines\nname: [1]\n---',
    { name: undefined, description: 'Two lines' },
  ],
  ['# A title\n\n---\nname: no\n---\n', { name: undefined, description: 'A title' }],
  [
    '---\ndisable-model-invocation: true\n---\nBody',
    { description: 'Body', isOnRequestOnly: true },
  ],
])('the header of %j is read', (text, header) => {
  expect(readSkillHeader(text)).toMatchObject(header);
});

test('any description comes back on one line, whatever follows it', async () => {
  const lines = fc.array(fc.oneof(fc.string(), fc.constant('---'))).map((all) => all.join('\n'));
  await fc.assert(
    fc.asyncProperty(lines, lines, async (words, body) => {
      const description = `x ${words}`;
      const header = readSkillHeader(`---\n${stringify({ description })}---\n${body}`);
      expect(header.description).toBe(description.replaceAll(/\s+/g, ' ').trim());
    }),
  );
});

test.each([
  '1.10',
  'Fix issue #12',
  '*Always* use it',
  '! marks a warning',
  '[beta] Use it',
  '{{name}} is filled in',
])('the description %j is kept as it was typed', (description) => {
  expect(readSkillHeader(skill(description)).description).toBe(description);
});

test("a slip in one of a header's fields does not change how the others are read", () => {
  const header = 'name: "a"\nargument-hint: [file] [line]\ndescription: >\n  One\n  two';
  expect(readSkillHeader(`---\n${header}\n---\nSteps.`)).toMatchObject({
    name: 'a',
    description: 'One two',
  });
});
