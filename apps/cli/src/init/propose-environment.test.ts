import { EnvironmentRequest, VerifyRequest } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { proposeEnvironment } from './propose-environment.ts';

const propose = (files) =>
  proposeEnvironment({
    has: (path) => path in files,
    isExecutable: (path) => files[path] === 'executable',
    read: (path) => files[path] ?? '',
  });
const node = (manifest, files) => ({
  'package.json': JSON.stringify({ scripts: { test: 'jest' }, ...manifest }),
  ...files,
});
const globally = (spec) => [
  `npm install --global --prefix ~/.local ${spec}`,
  'export PATH="$HOME/.local/bin:$PATH"',
];
const BERRY_LOCK = '__metadata:\r\n  version: 6\r\n';
const VENV = 'python3 -m venv .venv && source .venv/bin/activate';

const CASES = [
  [node({}, { 'package-lock.json': '' }), ['npm ci'], 'npm test'],
  [
    node({ scripts: { test: 'echo "Error: no test specified"' } }),
    ['npm install --no-package-lock'],
  ],
  [
    node({}, { 'pnpm-lock.yaml': "lockfileVersion: '6.0'" }),
    [...globally('pnpm@8'), 'pnpm install --frozen-lockfile'],
    'pnpm test',
  ],
  [
    node({ packageManager: 'pnpm@9.1.0+sha512.ab' }, { 'yarn.lock': '' }),
    [...globally('pnpm@9.1.0'), 'pnpm install --no-frozen-lockfile'],
    'pnpm test',
  ],
  [node({ packageManager: 'pnpm@9.1.0; reboot' }), ['npm install --no-package-lock'], 'npm test'],
  [
    node({}, { 'yarn.lock': '# yarn lockfile v1' }),
    [...globally('yarn@1'), 'yarn install --frozen-lockfile'],
    'yarn test',
  ],
  [
    node({}, { 'yarn.lock': BERRY_LOCK }),
    [...globally('@yarnpkg/cli-dist@3'), 'yarn install --immutable'],
    'yarn test',
  ],
  [
    node({ packageManager: 'yarn@4.5.0' }, { 'yarn.lock': '', '.yarnrc.yml': 'yarnPath: y.cjs' }),
    [...globally('yarn@1'), 'yarn install --immutable'],
    'yarn test',
  ],
  [
    { 'requirements.txt': 'django', 'manage.py': '' },
    [VENV, 'pip install -r requirements.txt'],
    'python manage.py test',
  ],
  [
    {
      'requirements/test.txt': 'pytest',
      'setup.py': 'setup(extras_require={"docs": [], "testing": []})',
    },
    [
      VENV,
      'pip install -r requirements/test.txt',
      "pip install -e '.[testing]'",
      'pip install pytest',
    ],
    'python -m pytest',
  ],
  [
    { 'pyproject.toml': '[project]\nname = "a"\n[dependency-groups]\ndev = []\ntests = ["nose"]' },
    [VENV, 'pip install -e .', "pip install 'pip>=25.1' && pip install --group tests"],
  ],
  [
    {
      'pyproject.toml': '[project.optional-dependencies]\ntest = []\n[tool.uv.workspace]',
      'uv.lock': 'name = "pytest"',
    },
    [
      expect.stringContaining('pip install uv'),
      'uv sync --frozen --all-packages --extra test',
      'source .venv/bin/activate',
    ],
    'python -m pytest',
  ],
  [{ 'go.mod': '' }, ['go mod download'], 'go test ./...'],
  [
    { 'Cargo.toml': '[workspace]', 'Cargo.lock': '' },
    ['cargo fetch --locked'],
    'cargo test --offline --workspace',
  ],
  [
    { 'pom.xml': '', mvnw: '' },
    [expect.stringMatching(/^bash mvnw .* test$/), 'bash mvnw --batch-mode clean'],
    'bash mvnw --batch-mode --offline test',
  ],
  [
    { 'settings.gradle.kts': '', gradlew: 'executable' },
    [expect.stringMatching(/^.\/gradlew .* test /), './gradlew clean'],
    './gradlew --offline test',
  ],
];

test.each(CASES)('proposes for %j', (files, setup, ...commands) => {
  const proposal = propose(files);
  expect([proposal.environment, proposal.commands]).toEqual([{ setup }, commands]);
});

test('what an install builds from source is built again on every checkout', () => {
  const files = node(
    { scripts: { prepare: 'husky && tsc', postinstall: 'patch-package' } },
    { 'pyproject.toml': '[build-system]\nrequires = ["maturin>=1"]' },
  );
  expect(propose(files).environment.on_checkout).toEqual(['npm run prepare', 'pip install -e .']);
});

test('a toolchain that no file names is pointed out', () => {
  expect(propose({ 'go.mod': '' }).notes).toEqual([expect.stringContaining('.go-version')]);
  expect(propose({ 'go.mod': '', '.go-version': '1.25' }).notes).toEqual([]);
});

test("a tool's settings alone are no project, and a broken manifest is named", () => {
  expect(propose({ 'pyproject.toml': '[tool.ruff]' })).toBeUndefined();
  expect(() => propose({ 'package.json': '{' })).toThrow('package.json is not a JSON object');
  expect(() => propose({ 'pyproject.toml': '\n[a' })).toThrow('not valid TOML, at line 2');
});

test('any mix of projects gets a proposal that the server accepts', async () => {
  const mixes = fc.shuffledSubarray(
    CASES.map(([files]) => files),
    { minLength: 1 },
  );
  await fc.assert(
    fc.property(mixes, (mix) => {
      const { environment, commands } = propose(Object.assign({}, ...mix));
      expect(EnvironmentRequest.parse(environment)).toEqual(environment);
      expect(VerifyRequest.safeParse({ commands }).success).toBe(commands.length > 0);
    }),
  );
});
