import type { Anchor } from '@codeforge/contract';
import { MergeRequestDiscussions, MergeRequests } from '@gitbeaker/rest';
import { z } from 'zod';
import type { GitLabOptions } from './gitlab-options.ts';

const Version = z.object({
  base_commit_sha: z.string().nullable(),
  start_commit_sha: z.string().nullable(),
  head_commit_sha: z.string().nullable(),
});
/** One version of a merge request's diff. Every line comment belongs to a version. */
export type DiffVersion = z.infer<typeof Version>;

const Note = z.object({ id: z.number(), body: z.string() });

const Discussion = z.object({ id: z.string(), notes: z.array(Note) });
export type Discussion = z.infer<typeof Discussion>;

export interface GitLabDiscussions {
  /** Lists the versions, newest first. A new push appears only after a few seconds. */
  listVersions(iid: number): Promise<DiffVersion[]>;

  createOnLine(
    iid: number,
    version: DiffVersion,
    anchor: Anchor,
    body: string,
  ): Promise<Discussion>;
}

export function gitLabDiscussions(options: GitLabOptions, path: string): GitLabDiscussions {
  const discussions = new MergeRequestDiscussions(options);

  return {
    async listVersions(iid) {
      return z.array(Version).parse(await new MergeRequests(options).allDiffVersions(path, iid));
    },

    async createOnLine(iid, version, anchor, body) {
      const position = {
        position_type: 'text',
        base_sha: version.base_commit_sha,
        start_sha: version.start_commit_sha,
        head_sha: version.head_commit_sha,
        old_path: anchor.oldPath,
        new_path: anchor.path,
        old_line: anchor.oldLine,
        new_line: anchor.newLine,
      };
      // `discussions.create` would send a form, which cuts a path at "&" and rewrites line breaks.
      const endpoint = `${encodeURIComponent(path)}/merge_requests/${iid}/discussions`;
      const answer = await discussions.requester.post(endpoint, { body: { body, position } });
      return Discussion.parse(answer.body);
    },
  };
}
