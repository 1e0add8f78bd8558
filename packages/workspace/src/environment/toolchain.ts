import { readFileSync } from 'node:fs';
import { quoteForShell } from '../process/quote-for-shell.ts';

/** These files list any number of tools. */
const TOOL_LISTS = ['mise.toml', '.mise.toml', '.tool-versions'];

/** Each of these files holds the version of one tool, which has mise's name here. */
const TOOL_OF_FILE: Record<string, string> = {
  '.node-version': 'node',
  '.nvmrc': 'node',
  '.bun-version': 'bun',
  '.deno-version': 'deno',
  '.python-version': 'python',
  '.go-version': 'go',
  '.ruby-version': 'ruby',
  '.java-version': 'java',
  '.sdkmanrc': 'java',
  'rust-toolchain.toml': 'rust',
};

/** The files at a repository's root that name its toolchain. The first to name a tool decides. */
export const VERSION_FILES = [...TOOL_LISTS, ...Object.keys(TOOL_OF_FILE)];

/**
 * Returns bash that installs the versions which these root files name, and exports their `PATH`.
 * Source it at the checkout's root, in the sandbox, because a mise file can run commands. It always
 * succeeds, and prints only a line for each version that is not to be had.
 */
export function writeToolchainScript(presentFiles: string[]): string {
  const files = VERSION_FILES.filter((file) => presentFiles.includes(file));
  if (files.length === 0) return '';
  const script = readFileSync(new URL('./install-toolchain.sh', import.meta.url), 'utf8');
  const args = files.map((file) => `${file}=${TOOL_OF_FILE[file] ?? ''}`);
  const command = ['bash', '--norc', '-c', script, 'toolchain', ...args].map(quoteForShell);
  return `{ eval "$(${command.join(' ')} </dev/null 2>/dev/null)" || true; } 3>&1\n`;
}
