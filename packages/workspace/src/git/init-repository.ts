import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface RepositoryOptions {
  isBare: boolean;
  /** A ref's name or a commit. */
  head?: string;
  /** Commits by ref name. */
  refs?: Record<string, string>;
  /** The object folder of another repository, as git will see it. */
  alternateObjects?: string;
  /** Lets `.gitattributes` convert files. Unset, they are checked out and recorded byte for byte. */
  usesAttributes?: boolean;
}

/** These override whatever `.gitattributes` asks for. */
export const VERBATIM_ATTRIBUTES = '* -text -filter -ident -working-tree-encoding\n';

/**
 * Creates a git folder by writing its files directly, which saves four git processes per run. They
 * are written synchronously, as each asynchronous step would wait behind other runs' forks.
 */
export function initRepository(gitDir: string, options: RepositoryOptions): void {
  const { isBare, head = 'refs/heads/unborn', refs = {}, alternateObjects } = options;
  const files = {
    HEAD: head.startsWith('refs/') ? `ref: ${head}\n` : `${head}\n`,
    config: `[core]\n\trepositoryformatversion = 0\n\tbare = ${isBare}\n`,
    'packed-refs': Object.entries(refs)
      .map(([name, commit]) => `${commit} ${name}\n`)
      .join(''),
    'info/attributes': options.usesAttributes ? '' : VERBATIM_ATTRIBUTES,
    ...(alternateObjects && { 'objects/info/alternates': `${alternateObjects}\n` }),
  };
  for (const folder of ['objects/info', 'objects/pack', 'refs', 'info']) {
    mkdirSync(join(gitDir, folder), { recursive: true });
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(gitDir, name), text);
}
