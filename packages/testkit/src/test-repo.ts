import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { SYSTEM_PATH, scratchDir } from './scratch.ts';

type Content = string | Buffer;
/**
 * Maps paths to contents. Null deletes a file. For mode 160000 (a submodule), the content is a
 * commit id.
 */
export type Files = Record<string, Content | null | { mode: string; content: Content }>;

export const GIT_ENV = {
  PATH: SYSTEM_PATH,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: '/dev/null',
};

function data(content: Content): Buffer {
  const bytes = Buffer.from(content);
  return Buffer.concat([Buffer.from(`data ${bytes.length}\n`), bytes, Buffer.from('\n')]);
}

function fileCommand(path: string, file: Files[string]): Buffer {
  const name = `"${path.replaceAll(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  if (file === null) return Buffer.from(`D ${name}\n`);
  const { mode, content } =
    typeof file === 'object' && 'mode' in file ? file : { mode: '100644', content: file };
  if (mode === '160000') return Buffer.from(`M ${mode} ${content.toString()} ${name}\n`);
  return Buffer.concat([Buffer.from(`M ${mode} inline ${name}\n`), data(content)]);
}

/** A real bare repository. */
export class TestRepo {
  readonly dir: string;

  constructor(dir = scratchDir('repo')) {
    this.dir = dir;
    mkdirSync(dir, { recursive: true });
    this.git('init', '--quiet', '--bare', '--template=', '--initial-branch=main');
  }

  get fileUrl(): string {
    return pathToFileURL(this.dir).href;
  }

  git(...args: string[]): string {
    return this.gitBytes(args).toString().trimEnd();
  }

  gitBytes(args: string[], input?: Buffer): Buffer {
    return execFileSync('git', args, {
      cwd: this.dir,
      env: GIT_ENV,
      input,
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  }

  findCommit(name: string): string | undefined {
    const answer = this.gitBytes(['cat-file', '--batch-check'], Buffer.from(`${name}^{commit}\n`));
    return /^([0-9a-f]{40}) commit/.exec(answer.toString())?.[1];
  }

  /**
   * Commits to a branch or a full ref. The parent is `from` if given, or else the ref, or else
   * main.
   */
  commit(target: string, files: Files, from?: string): string {
    const ref = target.startsWith('refs/') ? target : `refs/heads/${target}`;
    const parent = this.findCommit(from ?? ref) ?? this.findCommit('refs/heads/main');
    const stream = Buffer.concat([
      Buffer.from(`commit ${ref}\ncommitter Test <test@example.com> now\n`),
      data(`Change ${Object.keys(files).length} files`),
      Buffer.from(parent ? `from ${parent}\n` : ''),
      ...Object.entries(files).map(([path, file]) => fileCommand(path, file)),
    ]);
    this.gitBytes(['fast-import', '--quiet', '--force', '--date-format=now'], stream);
    return this.git('rev-parse', ref);
  }

  read(commit: string, path: string): Buffer {
    return this.gitBytes(['cat-file', 'blob', `${commit}:${path}`]);
  }
}

/** Returns a file of distinct numbered lines, with some of them replaced. */
export function numberedLines(count: number, replaced: Record<number, string> = {}): string {
  return Array.from(
    { length: count },
    (_, index) => `${replaced[index + 1] ?? `line ${index + 1}`}\n`,
  ).join('');
}
