/** As `env` and `git bisect` use it: the command itself never ran. */
const SETUP_FAILED = 125;

/** One script. The setup's output goes to `stderr`, so that `stdout` is the command's alone. */
export function withSetup(setup: string | undefined, script: string): string {
  if (!setup) return script;
  const quoted = `'${setup.replaceAll("'", String.raw`'\''`)}'`;
  return `bash --norc -eo pipefail -c ${quoted} >&2 || exit ${SETUP_FAILED}\n${script}`;
}
