import { existsSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Returns the folder in which the user ran the command. `npm run codeforge` changes to our own
 * checkout, which is undone here. In any other npm script, npm's folder is the intended one.
 */
export function workingDirectory(): string {
  const { npm_lifecycle_event: script, INIT_CWD } = process.env;
  return (script === 'codeforge' && INIT_CWD) || process.cwd();
}

export const UNREAD_SETTINGS = {
  detail: 'codeforge.yaml is not read, as a repository could have put it here',
  remedy: 'if it is yours, set CODEFORGE_CONFIG=codeforge.yaml',
};

export function hasUnreadSettings(folder: string): boolean {
  return !process.env.CODEFORGE_CONFIG && existsSync(join(folder, 'codeforge.yaml'));
}
