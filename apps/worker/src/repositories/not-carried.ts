import { limitNotCarried, type NotCarried } from '@codeforge/contract';
import { codeSpan, listNotCarriedFiles } from '@codeforge/review';
import { loadPrompt } from '@codeforge/runtime';
import { listNotCarried, listSubmodulePaths, type Workspace } from '@codeforge/workspace';

const MAX_NAMED_SUBMODULES = 50;

const notCarriedPrompt = loadPrompt<'files'>(
  new URL('../../prompts/not-carried.md', import.meta.url),
);
const submodulesPrompt = loadPrompt<'paths'>(
  new URL('../../prompts/submodules.md', import.meta.url),
);

export function inRepo(files: NotCarried[], repo: string): NotCarried[] {
  return files.map((file) => ({ ...file, repo }));
}

/** Lists what is known before the work starts, for all of a workspace's checkouts. */
export async function listAllNotCarried(workspace: Workspace): Promise<NotCarried[]> {
  const extras = workspace.extraCheckouts.map(async (extra) =>
    inRepo(await listNotCarried(extra), extra.name),
  );
  return limitNotCarried((await Promise.all([listNotCarried(workspace), ...extras])).flat());
}

/** Writes the sections of a first prompt that say what the checkouts lack, and what cannot be kept. */
export async function describeCheckout(workspace: Workspace): Promise<string[]> {
  const files = await listAllNotCarried(workspace);
  const extras = workspace.extraCheckouts.map(async (extra) =>
    (await listSubmodulePaths(extra)).map((path) => `../${extra.name}/${path}`),
  );
  const submodules = (await Promise.all([listSubmodulePaths(workspace), ...extras])).flat();
  const paths = submodules.slice(0, MAX_NAMED_SUBMODULES).map((path) => codeSpan(path));
  const warnsOfSubmodules = paths.length > 0 && workspace.purpose === 'change';
  return [
    ...(warnsOfSubmodules ? [submodulesPrompt({ paths: paths.join(', ') })] : []),
    ...(files.length > 0 ? [notCarriedPrompt({ files: listNotCarriedFiles(files) })] : []),
  ];
}
