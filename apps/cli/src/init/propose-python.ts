import { CodeForgeError } from '@codeforge/runtime/basics';
import { TomlError, parse } from 'smol-toml';
import { z } from 'zod';
import type { Project, Proposal } from './project.ts';

const Lists = z.record(z.string(), z.array(z.unknown())).catch({});
const Pyproject = z.object({
  project: z.object({ 'optional-dependencies': Lists }).optional().catch(undefined),
  'dependency-groups': Lists,
  'build-system': z
    .object({ requires: z.array(z.string()).catch([]) })
    .optional()
    .catch(undefined),
  tool: z
    .object({ uv: z.object({ workspace: z.object({}) }) })
    .optional()
    .catch(undefined),
});
type Pyproject = z.infer<typeof Pyproject>;

const ACTIVATE = 'source .venv/bin/activate';
/** The usual names of the list of what the tests need, the most exact first. */
const TEST_LISTS = ['test', 'tests', 'testing', 'dev', 'development'];
const REQUIREMENTS = ['base', ...TEST_LISTS].flatMap((name) => [
  `requirements-${name}.txt`,
  `requirements_${name}.txt`,
  `${name}-requirements.txt`,
  `${name}_requirements.txt`,
  `requirements/${name}.txt`,
]);
const SETTINGS = ['pyproject.toml', 'setup.py', 'setup.cfg', 'tox.ini'];
const COMPILERS = /^(maturin|meson|scikit.build|cython|pybind11|setuptools.rust)/i;

function readPyproject(project: Project): Pyproject {
  try {
    return Pyproject.parse(parse(project.read('pyproject.toml')));
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const message = `pyproject.toml is not valid TOML, at line ${cause.line}`;
    throw new CodeForgeError('invalid_input', message, { cause });
  }
}

function findTestLists(project: Project, pyproject: Pyproject): { extra?: string; group?: string } {
  const extras = pyproject.project?.['optional-dependencies'] ?? {};
  const isExtra = (name: string): boolean =>
    name in extras ||
    new RegExp(`extras_require[^]{0,2000}?\\b${name}['"]? *[:=]`).test(
      project.read('setup.py') + project.read('setup.cfg'),
    );
  return {
    extra: TEST_LISTS.find(isExtra),
    group: TEST_LISTS.find((name) => name in pyproject['dependency-groups']),
  };
}

/** An editable install follows edits to Python files, but not to what it compiled. */
const compiles = (pyproject: Pyproject): boolean =>
  pyproject['build-system']?.requires.some((name) => COMPILERS.test(name)) ?? false;

function proposeUv(project: Project, pyproject: Pyproject): Proposal {
  const { extra, group } = findTestLists(project, pyproject);
  const sync = [
    'uv sync --frozen',
    pyproject.tool && '--all-packages',
    extra && `--extra ${extra}`,
    group && `--group ${group}`,
  ]
    .filter(Boolean)
    .join(' ');
  return {
    name: 'uv',
    setup: [
      'command -v uv || { python3 -m venv ~/.uv && ~/.uv/bin/pip install uv && export PATH="$PATH:$HOME/.uv/bin"; }',
      sync,
      ACTIVATE,
    ],
    onCheckout: compiles(pyproject) ? [`${sync} --reinstall`] : [],
    test: /^name = "pytest"/m.test(project.read('uv.lock')) ? 'python -m pytest' : undefined,
  };
}

function proposePip(project: Project, pyproject: Pyproject): Proposal | undefined {
  const files = ['requirements.txt', ...REQUIREMENTS].filter((path) => project.has(path));
  const { extra, group } = findTestLists(project, pyproject);
  const isPackage =
    Boolean(pyproject.project ?? pyproject['build-system']) || project.has('setup.py');
  if (files.length === 0 && !isPackage && !group) return undefined;

  const usesPytest =
    ['pytest.ini', 'conftest.py', 'tests/conftest.py'].some((path) => project.has(path)) ||
    [...SETTINGS, ...files].some((path) => /\bpytest\b/.test(project.read(path)));
  const editable = `pip install -e ${extra ? `'.[${extra}]'` : '.'}`;
  const otherLockfile = ['poetry.lock', 'pdm.lock', 'Pipfile.lock'].find((path) =>
    project.has(path),
  );
  const djangoTests = project.has('manage.py') ? 'python manage.py test' : undefined;
  return {
    name: 'pip',
    // These are separate commands, because pip refuses to mix pinned hashes with other requirements.
    setup: [
      `python3 -m venv .venv && ${ACTIVATE}`,
      files.length > 0 && `pip install ${files.map((path) => `-r ${path}`).join(' ')}`,
      isPackage && editable,
      group && `pip install 'pip>=25.1' && pip install --group ${group}`,
      usesPytest && 'pip install pytest',
    ].flatMap((command) => command || []),
    onCheckout: compiles(pyproject) ? [editable] : [],
    test: usesPytest ? 'python -m pytest' : djangoTests,
    notes: otherLockfile
      ? [`pip does not read ${otherLockfile}, so check that the tests get all that they need.`]
      : [],
  };
}

export function proposePython(project: Project): Proposal | undefined {
  const pyproject = readPyproject(project);
  return project.has('uv.lock') ? proposeUv(project, pyproject) : proposePip(project, pyproject);
}
