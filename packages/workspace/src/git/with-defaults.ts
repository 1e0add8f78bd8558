import type { Git } from './git.ts';

export type GitCommands = Pick<Git, 'attempt' | 'bytes' | 'text'>;

/** Returns a git that adds these variables, and these leading arguments, to each command. */
export function withDefaults(
  git: GitCommands,
  env: Record<string, string>,
  leading: string[] = [],
): GitCommands {
  const bind =
    <Result>(run: (...given: Parameters<Git['text']>) => Result): typeof run =>
    (args, options) =>
      run([...leading, ...args], { ...options, env: { ...env, ...options?.env } });
  return { attempt: bind(git.attempt), bytes: bind(git.bytes), text: bind(git.text) };
}
