/** These files decide which tests, rules and sources the common tools use. */
const TOOL_CONFIG_FILES = [
  '.codeforge.y*ml .gitignore Makefile GNUmakefile makefile justfile',
  'package.json .npmrc node_modules/ tsconfig*.json jest.config.* vitest.config.* vite.config.*',
  '.mocharc* babel.config.* .babelrc* eslint.config.* .eslintrc* .eslintignore .oxlintrc* biome.json*',
  'pyproject.toml setup.cfg tox.ini pytest.ini conftest.py *mypy.ini *ruff.toml .flake8 pyrightconfig.json',
  '.golangci.* Cargo.toml .cargo/ *clippy.toml pom.xml build.gradle* Rakefile .rspec .rubocop*',
  'phpunit.xml* phpstan*.neon* .semgrep* .bandit',
].flatMap((line) => line.split(' '));

const INTERPRETER =
  /^(\S*\/)?((ba|z|da)?sh|source|\.|node|tsx|ts-node|bun|deno|python[\d.]*|ruby|perl|php|go)$/;
/** These words can come before the program, or between an interpreter and its script. */
const SKIPPED_WORD =
  /^(-.*|\w+=.*|\d+[smh]?|!|\{|if|then|else|do|env|time|timeout|exec|npx|uv|poetry|run)$/s;
const SCRIPT = /^(?!\/|\.\.)(?=.*[./])(?=.*\w)[\p{L}\p{N}_./@ -]+$/u;
const WORD = /"[^"]*"|'[^']*'|[;&|()\n`]|[^\s;&|()`]+/g;

/**
 * Lists the programs that a command line runs by path, and the scripts that it passes to
 * interpreters.
 */
function listScripts(command: string): string[] {
  const scripts: string[] = [];
  let isProgramNext = true;
  for (const [quoted] of command.matchAll(WORD)) {
    const word = quoted.replace(/^(["'])(.*)\1$/s, '$2');
    // An interpreter may follow any wrapper command. A "." after a wrapper is a folder, not
    // `source`.
    const isInterpreter = INTERPRETER.test(word) && (isProgramNext || word !== '.');
    if (isInterpreter || /^[;&|()\n`]$/.test(quoted)) isProgramNext = true;
    else if (isProgramNext && !SKIPPED_WORD.test(word)) {
      if (word.length <= 200 && SCRIPT.test(word)) scripts.push(word.replace(/^\.\//, ''));
      isProgramNext = false;
    }
  }
  return scripts;
}

/**
 * Returns globs for the files that an agent could edit to change what these commands check or
 * measure.
 */
export function listHarness(commands: string[]): string[] {
  // A command may change its folder first, so a script is protected at any depth.
  return [
    ...new Set([
      ...TOOL_CONFIG_FILES,
      ...commands.flatMap(listScripts).map((path) => `**/${path}`),
    ]),
  ];
}
