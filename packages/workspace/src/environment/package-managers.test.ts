import { expect, test } from '@jest/globals';
import { isDependencyFile, isPlainInstall } from './package-managers.ts';

test('lockfiles, manifests and version files decide an install, and source files do not', () => {
  const files =
    `package.json packages/a/package.json pnpm-lock.yaml pnpm-workspace.yaml yarn.lock .yarnrc.yml
    patches/left-pad.patch requirements.txt dev-requirements.txt requirements/test.txt pyproject.toml uv.lock
    go.mod go.sum Cargo.toml Cargo.lock .cargo/config.toml pom.xml app/build.gradle.kts gradle/libs.versions.toml
    gradle/wrapper/gradle-wrapper.properties Gemfile.lock .node-version`.split(/\s+/);
  const others = [
    'src/index.js',
    'README.md',
    'docs/requirements.md',
    'tsconfig.json',
    'src/lock.go',
  ];
  expect([...files, ...others].filter(isDependencyFile)).toEqual(files);
});

test.each([
  ['npm ci', true],
  ['pnpm install --frozen-lockfile --reporter=silent', true],
  ['yarn', true],
  ['python3 -m venv .venv && . .venv/bin/activate\npip install -q -r requirements.txt', true],
  ['go mod download', true],
  ['npm ci && npm run build', false],
  ['npm ci; make', false],
  ['npm install ./local', false],
  ['yarn build', false],
  ['pip install .', false],
  ['pip install -r requirements.txt .', false],
])('%j is a plain install: %s', (command, isPlain) => {
  expect(isPlainInstall(command, false)).toBe(isPlain);
});

test("a Node install is not plain where the project's own scripts run in it", () => {
  expect([isPlainInstall('npm ci', true), isPlainInstall('cargo fetch', true)]).toEqual([
    false,
    true,
  ]);
});
