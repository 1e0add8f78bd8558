import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** `npm run codeforge` moves to our own checkout. Under any other script, npm's move is meant. */
export function callersFolder(): string {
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
