import { CodeForgeError } from '@codeforge/runtime';
import {
  recordFileState,
  type Database,
  type FileState,
  type LeasedBacklog,
} from '@codeforge/store';
import {
  WORKFLOW_FILE,
  checkPromptTemplate,
  decodeWorkflowFile,
  parseWorkflowFileBounded,
} from '@codeforge/workflows';
import {
  branchRef,
  fetchBranch,
  getDefaultBranch,
  listRemoteRefs,
  readFilesAt,
  type Mirror,
} from '@codeforge/workspace';

async function checkFile(
  bytes: Buffer | undefined,
  commit: string,
  lastGood: string | null,
): Promise<FileState> {
  if (!bytes)
    return { fileError: `${WORKFLOW_FILE} is missing, or is no ordinary file of at most 128 KB` };
  try {
    const file = decodeWorkflowFile(bytes);
    const { template, warnings } = await parseWorkflowFileBounded(file);
    if (file !== lastGood) await checkPromptTemplate(template);
    return { file, fileCommit: commit, warnings, fileError: null };
  } catch (error) {
    if (error instanceof CodeForgeError) return { fileError: error.message };
    throw error;
  }
}

/** Reads WORKFLOW.md if the branch has moved, and returns the newest valid version. */
export async function refreshFile(
  db: Database,
  backlog: LeasedBacklog,
  mirror: Mirror,
): Promise<string | null> {
  const ref = backlog.branch ? branchRef(backlog.branch) : 'HEAD';
  const { refs, defaultBranch } = await listRemoteRefs(mirror, [ref]);
  if (refs.get(ref) === backlog.seenCommit) return backlog.file;

  const commit = await fetchBranch(
    mirror,
    backlog.branch ?? defaultBranch ?? (await getDefaultBranch(mirror)),
  );
  const bytes = (await readFilesAt(mirror.git, commit, [WORKFLOW_FILE])).get(WORKFLOW_FILE);
  const state = await checkFile(bytes, commit, backlog.file);
  await recordFileState(db, backlog, { ...state, seenCommit: commit });
  return state.file ?? backlog.file;
}
