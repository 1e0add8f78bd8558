import { McpServer } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { z } from 'zod';
import type { Vault } from '../vault.ts';

const TaskServer = McpServer.extend({
  /** Names the variables or headers that a tool declares are not secret. */
  plain: z.array(z.string()).optional(),
});
export type TaskServer = z.infer<typeof TaskServer>;

const Login = z.object({ username: z.string().optional(), token: z.string() });

const TaskSecrets = z.object({
  login: Login.optional(),
  /** The logins of the extra repositories that have one, each with the repository's name. */
  extraLogins: z.array(Login.extend({ name: z.string() })).optional(),
  modelKey: z.string().optional(),
  /** The callback URL as it was given, if that differs from the masked URL that is shown. */
  callback: z.object({ url: z.string(), credentials: z.string().optional() }).optional(),
  mcpServers: z.array(TaskServer).optional(),
  /** `env` holds a command's variables, and `masked` the values to hide in its output. */
  env: z.record(z.string(), z.string()).optional(),
  masked: z.array(z.string()).optional(),
});
/** These parts of a request are stored encrypted and never shown again. */
export type TaskSecrets = z.infer<typeof TaskSecrets>;

export function sealTaskSecrets(vault: Vault, taskId: string, secrets: TaskSecrets): string | null {
  const json = JSON.stringify(secrets);
  return json === '{}' ? null : vault.seal(json, `task:${taskId}`);
}

export function openTaskSecrets(
  vault: Vault,
  task: { id: string; sealedSecrets: string | null },
): TaskSecrets {
  if (!task.sealedSecrets) return {};
  return TaskSecrets.parse(JSON.parse(vault.open(task.sealedSecrets, `task:${task.id}`)));
}

/** Without its own secrets, a task would run with the wrong model key, or without its tools. */
export function requireSecretsKept({ areSecretsKept }: { areSecretsKept: boolean }): void {
  if (areSecretsKept) return;
  throw new CodeForgeError(
    'conflict',
    "the task's secrets have expired; give them to a new task, with config.workspace_task_id",
  );
}

/** Finds the login for the task's own repository, or for the extra repository named `extraName`. */
export function findLogin(secrets: TaskSecrets, extraName?: string): TaskSecrets['login'] {
  return extraName ? secrets.extraLogins?.find(({ name }) => name === extraName) : secrets.login;
}
