/** As with `env` and `git bisect`, this exit code means that the command itself never ran. */
const SETUP_FAILED = 125;

/** Prepends a setup script. Its output goes to `stderr`, so `stdout` has only the command's. */
export function withSetup(setup: string | undefined, script: string): string {
  if (!setup) return script;
  const quoted = `'${setup.replaceAll("'", String.raw`'\''`)}'`;
  return `bash --norc -eo pipefail -c ${quoted} >&2 || exit ${SETUP_FAILED}\n${script}`;
}
