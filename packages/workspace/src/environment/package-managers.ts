import { basename } from 'node:path';
import type { Sandbox } from '../sandbox/sandbox.ts';
import { AGENT_HOME } from '../sandbox/system-files.ts';
import { VERSION_FILES } from './toolchain.ts';

/** The lockfiles, manifests and settings that decide what an install brings, in any folder. */
const DEPENDENCY_FILE = new RegExp(
  `^(${[
    /package(-lock)?\.json|npm-shrinkwrap\.json|\.npmrc|\.yarnrc(\.yml)?|\.?pnpm(-lock|-workspace|file)\..+/,
    /(.*[-_.])?(requirements|constraints).*\.(txt|in)|pyproject\.toml|setup\.(py|cfg)|Pipfile|(uv|poetry)\.toml/,
    /go\.(mod|sum|work|work\.sum)|Cargo\.toml|Gemfile|.+\.gemspec|composer\.json|mix\.exs|pubspec\.yaml/,
    /pom\.xml|.+\.gradle(\.kts)?|(gradle|gradle-wrapper|maven-wrapper)\.properties|.+\.versions\.toml/,
    /.+\.(lock|lockb|lockfile|csproj|fsproj)|packages\.lock\.json|\.gitmodules/,
  ]
    .map(({ source }) => source)
    .join('|')})$`,
);
const DEPENDENCY_FOLDER =
  /(^|\/)(requirements\/[^/]+\.(txt|in)$|patches\/[^/]+\.patch$|\.cargo\/config|\.yarn\/(releases|plugins)\/)/;

export function isDependencyFile(path: string): boolean {
  return (
    DEPENDENCY_FILE.test(basename(path)) ||
    DEPENDENCY_FOLDER.test(path) ||
    VERSION_FILES.includes(path)
  );
}

/** The folders under a home in which package managers keep what they have downloaded. */
export const PACKAGE_CACHES = [
  '.cache',
  '.npm',
  '.yarn/berry',
  '.bun/install/cache',
  '.local/share/pnpm/store',
  '.local/share/uv/python',
  '.local/share/mise',
  'go/pkg',
  '.cargo/registry',
  '.cargo/git',
  '.m2/repository',
  '.m2/wrapper',
  '.gradle/caches',
  '.gradle/wrapper',
  '.nuget/packages',
];

/** Defaults that keep a package manager's downloads in the home, and its daemon from staying. */
export function listPackageManagerDefaults({ isConfined }: Sandbox): Record<string, string> {
  return {
    // pnpm would put its store in the checkout, because the home is on another mount.
    ...(isConfined && { pnpm_config_store_dir: `${AGENT_HOME}/.local/share/pnpm/store` }),
    UV_LINK_MODE: 'copy',
    GRADLE_OPTS: '-Dorg.gradle.daemon=false',
  };
}

const OPTIONS = String.raw`( --?[\w-]+(=\S+)?)*`;
const NODE_INSTALL = new RegExp(
  `^(npm (ci|install|i)|pnpm (install|i)|yarn( install)?|bun install)${OPTIONS}$`,
);
const OTHER_INSTALL = new RegExp(
  `^(${[
    String.raw`(python3? -m|uv) venv( [\w./-]+)?`,
    String.raw`(source|\.) [\w./-]+/bin/activate`,
    String.raw`([\w./-]+/)?(python3? -m |uv )?pip3? install(${OPTIONS} (-r|--requirement) [\w./-]*requirements[\w./-]*\.txt)+`,
    'go mod download|cargo fetch|bundle install',
  ].join('|')})${OPTIONS}$`,
);

/**
 * Returns true for a command whose result depends on the dependency files alone. `hasInstallScripts`
 * says that a package.json runs scripts of its own at an install, which may build from source.
 */
export function isPlainInstall(command: string, hasInstallScripts: boolean): boolean {
  return command
    .split(/&&|\n/)
    .flatMap((part) => part.trim().replaceAll(/\s+/g, ' ') || [])
    .every(
      (part) =>
        part.length < 300 &&
        (OTHER_INSTALL.test(part) || (!hasInstallScripts && NODE_INSTALL.test(part))),
    );
}
