import { CodeForgeError } from '@codeforge/runtime';
import type { Git } from './git.ts';

const MAX_TREE_BYTES = 64 * 2 ** 20;
const TYPE_BITS = 0o170000;
const TYPES: Record<number, TreeEntry['type']> = {
  0o040000: 'folder',
  0o100000: 'file',
  0o120000: 'link',
};

export interface TreeEntry {
  type: 'file' | 'folder' | 'link' | 'submodule';
  id: string;
}

/** Entries by name. A name is bytes to git, and Latin-1 carries any byte through a string. */
type Folder = Map<string, TreeEntry>;

const NO_ENTRIES: ReadonlyMap<string, TreeEntry> = new Map();

/** A tree object is a row of entries: an octal mode, a space, a name, a NUL, and a binary id. */
function parseTree(content: Buffer, idBytes: number): Folder {
  const folder: Folder = new Map();
  for (let at = 0; at < content.length;) {
    const space = content.indexOf(' ', at);
    const nul = content.indexOf(0, space);
    if (space < 0 || nul < 0) break;
    const mode = Number.parseInt(content.toString('latin1', at, space), 8);
    at = nul + 1 + idBytes;
    folder.set(content.toString('latin1', space + 1, nul), {
      type: TYPES[mode & TYPE_BITS] ?? 'submodule',
      id: content.toString('hex', nul + 1, at),
    });
  }
  return folder;
}

/** Looks paths up in one commit. It reads each folder once, and never follows a symbolic link. */
export class CommitTree implements AsyncDisposable {
  readonly #git: Git;
  readonly #root: TreeEntry;
  readonly #held: AsyncDisposable;
  readonly #folders = new Map<string, Folder>();

  constructor(git: Git, commit: string) {
    this.#git = git;
    this.#root = { type: 'folder', id: `${commit}^{tree}` };
    this.#held = git.objects.hold();
  }

  /** Returns the entry at a path. If the path passes through a symbolic link, returns that link. */
  async find(path: string): Promise<TreeEntry | undefined> {
    let entry: TreeEntry | undefined = this.#root;
    for (const name of Buffer.from(path).toString('latin1').split('/')) {
      if (entry?.type !== 'folder') return entry?.type === 'link' ? entry : undefined;
      entry = (await this.#readFolder(entry.id)).get(name);
    }
    return entry;
  }

  /**
   * Lists the base names of the entries that only one of this commit and `other` has, or whose type
   * differs. Returns undefined if more than `maxFolders` folders differ.
   */
  async listNamesAddedOrRemoved(other: string, maxFolders: number): Promise<string[] | undefined> {
    const names: string[] = [];
    const pairs: (string | undefined)[][] = [[this.#root.id, `${other}^{tree}`]];
    for (const pair of pairs) {
      if (pairs.length > maxFolders) return undefined;
      const [ours, theirs] = await Promise.all(pair.map(async (id) => id && this.#readFolder(id)));
      const sides = [ours || NO_ENTRIES, theirs || NO_ENTRIES];
      for (const name of new Set(sides.flatMap((side) => [...side.keys()]))) {
        const [one, another] = sides.map((side) => side.get(name));
        if (one?.type !== another?.type) names.push(name);
        const ids = [one, another].map((entry) =>
          entry?.type === 'folder' ? entry.id : undefined,
        );
        if (ids[0] !== ids[1]) pairs.push(ids);
      }
    }
    return names;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#held[Symbol.asyncDispose]();
  }

  async #readFolder(id: string): Promise<Folder> {
    const known = this.#folders.get(id);
    if (known) return known;
    const tree = await this.#git.objects.read(id, MAX_TREE_BYTES);
    if (tree.status === 'too_large')
      throw new CodeForgeError('too_large', "a folder's listing is past the limit of 64 MB");
    if (tree.status === 'missing') throw new CodeForgeError('run_failed', `git has no tree ${id}`);
    const folder = parseTree(tree.content, tree.id.length / 2);
    this.#folders.set(id, folder);
    return folder;
  }
}
