import type { Project, Proposal } from './project.ts';
import { proposeNode } from './propose-node.ts';
import { proposePython } from './propose-python.ts';

const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];

export interface EnvironmentProposal {
  /** The package managers that were found. */
  names: string[];
  environment: { setup: string[]; on_checkout?: string[] };
  /** The commands that run the tests, where those are evident. */
  commands: string[];
  notes: string[];
}

function proposeGo(project: Project): Proposal | undefined {
  if (!project.has('go.mod')) return undefined;
  // Vendored modules need no download, but any command fetches the toolchain that go.mod names.
  const setup = [project.has('vendor/modules.txt') ? 'go version' : 'go mod download'];
  return { name: 'Go', setup, test: 'go test ./...' };
}

function proposeCargo(project: Project): Proposal | undefined {
  if (!project.has('Cargo.toml')) return undefined;
  const isWorkspace = /^\s*\[workspace[.\]]/m.test(project.read('Cargo.toml'));
  return {
    name: 'Cargo',
    setup: [`cargo fetch${project.has('Cargo.lock') ? ' --locked' : ''}`],
    test: `cargo test --offline${isWorkspace ? ' --workspace' : ''}`,
  };
}

function findWrapper(project: Project, name: string): string | undefined {
  if (!project.has(name)) return undefined;
  return project.isExecutable(name) ? `./${name}` : `bash ${name}`;
}

/**
 * Maven fetches its test runner only when a test runs, so the set-up runs the tests and ignores
 * their outcome. `clean` then keeps their classes out of the cache, and fails without a registry.
 */
function proposeMaven(project: Project): Proposal | undefined {
  if (!project.has('pom.xml')) return undefined;
  const maven = `${findWrapper(project, 'mvnw') ?? 'mvn'} --batch-mode`;
  return {
    name: 'Maven',
    setup: [`${maven} --fail-never -Dmaven.test.failure.ignore test`, `${maven} clean`],
    test: `${maven} --offline test`,
  };
}

/** A filter that matches no test makes Gradle fetch all that the tests need, and then fail. */
function proposeGradle(project: Project): Proposal | undefined {
  if (!GRADLE_FILES.some((path) => project.has(path))) return undefined;
  const gradle = findWrapper(project, 'gradlew') ?? 'gradle';
  return {
    name: 'Gradle',
    setup: [`${gradle} --continue test --tests OnlyFetchDependencies || true`, `${gradle} clean`],
    test: `${gradle} --offline test`,
  };
}

const PROPOSERS = [
  proposeNode,
  proposePython,
  proposeGo,
  proposeCargo,
  proposeMaven,
  proposeGradle,
];

/** The tool that each package manager needs, and the files that would name its version. */
const TOOLCHAINS = [
  { names: ['pip', 'uv'], tool: 'Python', files: ['.python-version'] },
  { names: ['Go'], tool: 'Go', files: ['.go-version'] },
  { names: ['Cargo'], tool: 'Rust', files: ['rust-toolchain.toml'] },
  { names: ['Maven', 'Gradle'], tool: 'Java', files: ['.java-version', '.sdkmanrc'] },
];
const TOOL_LISTS = ['mise.toml', '.mise.toml', '.tool-versions'];

function listToolchainNotes(project: Project, found: string[]): string[] {
  return TOOLCHAINS.filter(({ names }) => names.some((name) => found.includes(name)))
    .filter(({ files }) => ![...files, ...TOOL_LISTS].some((path) => project.has(path)))
    .map(
      ({ tool, files }) =>
        `The worker needs ${tool}. If it has none, name a version in ${files[0]}.`,
    );
}

/**
 * Proposes an environment from the lockfiles and manifests at a repository's root. Its set-up
 * fetches what the tests need, because the agent and the checks may have no network.
 */
export function proposeEnvironment(project: Project): EnvironmentProposal | undefined {
  const proposals = PROPOSERS.flatMap((propose) => propose(project) ?? []);
  if (proposals.length === 0) return undefined;
  const names = proposals.map(({ name }) => name);
  const onCheckout = proposals.flatMap((proposal) => proposal.onCheckout ?? []);
  return {
    names,
    environment: {
      setup: proposals.flatMap(({ setup }) => setup),
      ...(onCheckout.length > 0 && { on_checkout: onCheckout }),
    },
    commands: proposals.flatMap(({ test }) => test ?? []),
    notes: [...proposals.flatMap(({ notes = [] }) => notes), ...listToolchainNotes(project, names)],
  };
}
