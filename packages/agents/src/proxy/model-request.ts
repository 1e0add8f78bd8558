import { z } from 'zod';

/** These run on the vendor's side, which has the network that the sandbox lacks, and bill apart. */
const HOSTED_TOOL =
  /^(web_|mcp|code_execution|code_interpreter|file_search|image_generation|shell$|advisor)/;

const ModelRequest = z.object({
  model: z.string().max(200),
  tools: z.array(z.object({ type: z.string().nullish() })).nullish(),
  mcp_servers: z.array(z.unknown()).nullish(),
  background: z.boolean().nullish(),
});

export type RequestReading =
  { model: string; problem?: never } | { model?: never; problem: string };

/** The agent's commands can reach the proxy too, so a request is not trusted to be the CLI's. */
export function readModelRequest(body: unknown): RequestReading {
  const request = ModelRequest.safeParse(body).data;
  if (!request) return { problem: 'the request is not one for a model' };
  if (request.background) return { problem: 'a request in the background cannot be metered' };
  const isHosted =
    request.mcp_servers?.length || request.tools?.some(({ type }) => HOSTED_TOOL.test(type ?? ''));
  return isHosted
    ? { problem: "tools that run on the vendor's side are not allowed" }
    : { model: request.model };
}
