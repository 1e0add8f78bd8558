import { CodeForgeError, type Mask } from '@codeforge/runtime';
import { MASKING_MARGIN_BYTES, requireSandboxForCommands } from '../checkout/run-shell.ts';
import { COMMITTER } from '../checkout/snapshot.ts';
import { listRepositoryMounts } from '../checkout/workspace.ts';
import { readLines, tailOf } from '../process/read-output.ts';
import { runProcess } from '../process/run-process.ts';
import { withJavaOptions } from '../sandbox/java-options.ts';
import { NODE } from '../sandbox/launcher.ts';
import type { Egress } from '../sandbox/open-egress.ts';
import { KEEPER_SCRIPT, KeeperReport, type KeeperRequest } from './keeper.ts';
import {
  describeSurroundings,
  type PreparedEnvironment,
  type PreparedWorkspace,
} from './prepared-environment.ts';

const MAX_REPORT_BYTES = 4 * 2 ** 20;
/** A command's variables reach its sandbox as one string, which Linux limits to 128 KB. */
const MAX_VARIABLES_BYTES = 64 * 1024;

export interface SetupRequest {
  script: string;
  egress: Egress | undefined;
  mask: Mask;
  tailBytes: number;
  signal: AbortSignal;
  /** The processes that the command leaves behind are ended when this is disposed. */
  processes: AsyncDisposableStack;
}

export type SetupResult = Omit<KeeperReport, 'exported'>;

function addVariables(environment: PreparedEnvironment, exported: KeeperReport['exported']): void {
  const entries = Object.entries({ ...environment.variables, ...exported });
  const variables = Object.fromEntries(
    entries.flatMap(([name, value]) => (value === null ? [] : [[name, value]])),
  );
  if (Buffer.byteLength(JSON.stringify(variables)) > MAX_VARIABLES_BYTES)
    throw new CodeForgeError('too_large', "the set-up's variables are past the limit of 64 KB");
  environment.variables = variables;
}

/**
 * Runs a set-up command at the checkout's root. The variables that it exports are added to the
 * workspace's environment, and the processes that it starts keep running.
 */
export async function runSetupCommand(
  workspace: PreparedWorkspace,
  { script, egress, mask, tailBytes, signal, processes }: SetupRequest,
): Promise<SetupResult> {
  const { sandbox, checkout, environment } = workspace;
  requireSandboxForCommands(sandbox);
  const { env, mounts, services } = describeSurroundings(workspace);
  const request: KeeperRequest = {
    script,
    env: withJavaOptions(env, egress),
    tailBytes: tailBytes + MASKING_MARGIN_BYTES,
    servicesDir: sandbox.isConfined ? environment.services.target : undefined,
  };
  const command = sandbox.wrap(
    {
      argv: [sandbox.locate(NODE), '-e', KEEPER_SCRIPT],
      env: { CI: 'true', ...COMMITTER, ...egress?.env },
      cwd: sandbox.locate(checkout),
    },
    {
      mounts: [
        ...listRepositoryMounts(workspace, true),
        ...mounts.map((mount) => ({ ...mount, writable: true })),
        ...(egress?.mounts ?? []),
      ],
      bridges: egress ? [egress] : [],
      egress,
      services,
    },
  );

  const stop = new AbortController();
  const reported = Promise.withResolvers<KeeperReport>();
  const options = {
    signal: AbortSignal.any([signal, stop.signal]),
    input: JSON.stringify(request),
  };
  const exit = runProcess(command, options, async (stdout) => {
    for await (const line of readLines(stdout, MAX_REPORT_BYTES))
      if ('text' in line) reported.resolve(KeeperReport.parse(JSON.parse(line.text)));
  });
  // The command can kill its keeper, and bubblewrap can fail before there is one.
  const unreported = exit.then(({ exitCode, stderr }) => ({
    exitCode: exitCode || 128,
    output: stderr,
    exported: {},
    hasProcesses: false,
  }));
  const ended = unreported.catch(() => undefined);
  processes.defer(async () => {
    stop.abort();
    await ended;
  });
  const { exported, ...result } = await Promise.race([reported.promise, unreported]);
  // The disk cap is checked once more when the sandbox ends.
  if (!result.hasProcesses) await exit;
  addVariables(environment, exported);
  return { ...result, output: tailOf(mask(result.output), tailBytes) };
}
