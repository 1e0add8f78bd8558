import { randomBytes } from 'node:crypto';
import { createServer, type IncomingMessage } from 'node:http';
import { describeError, isSameSecret, type Mask } from '@codeforge/runtime';
import {
  NODE,
  readAll,
  requireSandboxForCommands,
  type Bridge,
  type Sandbox,
} from '@codeforge/workspace';
import { z } from 'zod';
import type { EditChecksLink } from '../adapter.ts';
import { answerHook, type EditChecks } from './answer-hook.ts';
import { MAX_EDITED_PATHS, MAX_OUTPUT_CHARACTERS } from './configure-hooks.ts';
import type { HookAnswer, HookRequest } from './hook-protocol.ts';

/** The bridge's port inside the agent's sandbox. */
const HOOK_PORT = 17_010;
const MAX_REQUEST_BYTES = 2 ** 20;
const MAX_NOTICES = 100;

const Paths = z
  .array(z.string().refine((path) => !/\0|^\/|(^|\/)\.\.(\/|$)/.test(path)))
  .max(MAX_EDITED_PATHS);

/** The agent can reach the bridge too, so nothing in a request is trusted. */
const Request: z.ZodType<HookRequest> = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['before_edit', 'select_unprotected']), paths: Paths }),
  z.object({
    type: z.literal('report'),
    rewritten: Paths,
    failure: z
      .object({
        commandIndex: z.int(),
        exitCode: z.int().optional(),
        output: z.string().max(MAX_OUTPUT_CHARACTERS),
      })
      .optional(),
  }),
]);

export interface HookBridge extends Bridge {
  link: EditChecksLink;
}

/** Opens the bridge on which the hooks in an agent's sandbox ask the worker about edits. */
export async function openHookBridge(
  checks: EditChecks,
  sandbox: Sandbox,
  { mask, notify }: { mask: Mask; notify(notice: string): void },
): Promise<HookBridge> {
  const { commands, timeLimitSeconds, protect } = checks;
  // A CLI runs its hooks outside its own sandbox.
  if (commands.length > 0) requireSandboxForCommands(sandbox);
  // Without a sandbox, the bridge is a port that every local process can reach.
  const path = `/${randomBytes(24).toString('hex')}`;

  let noticesLeft = MAX_NOTICES;
  function report(notice: string): void {
    if (noticesLeft-- > 0) notify(mask(notice).toWellFormed());
  }

  /** After an error the edit goes unchecked. The verification still finds a protected change. */
  async function answer(request: IncomingMessage): Promise<HookAnswer> {
    try {
      const body = await readAll(request, MAX_REQUEST_BYTES, 'its paths are longer than 1 MB');
      return await answerHook(checks, Request.parse(JSON.parse(body.toString())), report);
    } catch (error) {
      report(`an edit could not be checked: ${describeError(error).slice(0, 300)}`);
      return {};
    }
  }

  // Requests take turns, so that one agent has at most one match or git command running.
  let queue: Promise<unknown> = Promise.resolve();
  const server = createServer((request, response) => {
    if (!isSameSecret(request.url ?? '', path)) return void response.writeHead(404).end();
    queue = queue.then(async () => {
      if (!request.socket.destroyed) response.end(JSON.stringify(await answer(request)));
    });
  });

  const bridge = await sandbox.openBridge(server, HOOK_PORT);
  const url = bridge.url + path;
  const nodePath = sandbox.locate(NODE);
  return {
    ...bridge,
    link: { url, nodePath, commands, timeLimitSeconds, hasProtectedPaths: Boolean(protect) },
    async close() {
      noticesLeft = 0;
      await bridge.close();
    },
  };
}
