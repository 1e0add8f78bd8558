import { z } from 'zod';

/**
 * These tools run at the vendor, where they have the network that the sandbox lacks and are billed
 * separately.
 */
const HOSTED_TOOL =
  /^(web_|mcp|code_execution|code_interpreter|file_search|image_generation|shell$|advisor)/;

const Tool = z.object({
  type: z.string().nullish(),
  get tools() {
    return z.array(Tool).nullish();
  },
});
type Tool = z.infer<typeof Tool>;

const ModelRequest = z.object({
  model: z.string().max(200),
  tools: Tool.shape.tools,
  // An item of the input may bring tools of its own.
  input: z.union([z.string(), z.array(Tool)]).nullish(),
  mcp_servers: z.array(z.unknown()).nullish(),
  background: z.boolean().nullish(),
  previous_response_id: z.unknown().optional(),
  conversation: z.unknown().optional(),
  prompt: z.unknown().optional(),
});

export type ParsedModelRequest =
  { model: string; problem?: never } | { model?: never; problem: string };

function hasHostedTool({ tools }: Pick<Tool, 'tools'>): boolean {
  return (tools ?? []).some((tool) => HOSTED_TOOL.test(tool.type ?? '') || hasHostedTool(tool));
}

/** The agent's commands can reach the proxy too, so a request is not trusted to be the CLI's. */
export function readModelRequest(body: unknown): ParsedModelRequest {
  const request = ModelRequest.safeParse(body).data;
  if (!request) return { problem: 'the request is not one for a model' };
  if (request.background) return { problem: 'a request in the background cannot be metered' };
  // Whatever the vendor has stored under the key may be another team's.
  if (request.previous_response_id ?? request.conversation ?? request.prompt)
    return { problem: 'a request may not refer to what the vendor has stored' };
  const items = Array.isArray(request.input) ? request.input : [];
  return request.mcp_servers?.length || [request, ...items].some(hasHostedTool)
    ? { problem: "tools that run on the vendor's side are not allowed" }
    : { model: request.model };
}
