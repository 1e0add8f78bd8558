import { IssueNotes, Issues, Jobs, MergeRequests } from '@gitbeaker/rest';
import { z } from 'zod';
import { describeRepoApi } from '../describe-api.ts';
import type { ForgeAccess, Note } from '../forge.ts';
import { readJobLogs } from '../logs/read-job-logs.ts';
import { planLabels } from '../plan-labels.ts';
import type { Project } from '../project.ts';
import { GitLabNote } from './gitlab-conversation.ts';
import { gitLabListings } from './gitlab-listings.ts';
import { gitLabOptions } from './gitlab-options.ts';
import { gitLabCommitStatusSetter } from './gitlab-status.ts';

const Job = z.object({
  id: z.number(),
  name: z.string(),
  web_url: z.string(),
  allow_failure: z.boolean().default(false),
});

const findLabelProblem = (name: string): string | undefined =>
  name.includes(',') ? 'GitLab allows no comma in a label' : undefined;

export function connectGitLabProject(access: ForgeAccess, path: string): Project {
  const options = gitLabOptions(access);
  const notes = new IssueNotes(options);
  const { repoUrl } = describeRepoApi({ host: access.host, path }, access.token);

  function toNote(iid: number, { id, body, author }: GitLabNote): Note {
    const url = `${options.host}/${path}/-/issues/${iid}#note_${id}`;
    return { id, body, author: author?.username ?? '', url };
  }

  return {
    ...gitLabListings(options, path),
    issueNotes: {
      async listNotes(iid) {
        return z
          .array(GitLabNote)
          .parse(await notes.all(path, iid, { sort: 'asc', perPage: 100 }))
          .filter((note) => !note.system)
          .map((note) => toNote(iid, note));
      },
      async createNote(iid, body) {
        return toNote(iid, GitLabNote.parse(await notes.create(path, iid, body)));
      },
    },

    async changeLabels({ kind, number }, change) {
      const { add, remove } = planLabels(change, findLabelProblem);
      if (add.length + remove.length === 0) return;
      const edit = { addLabels: add.join(','), removeLabels: remove.join(',') };
      if (kind === 'issue') await new Issues(options).edit(path, number, edit);
      else await new MergeRequests(options).edit(path, number, edit);
    },

    setCommitStatus: gitLabCommitStatusSetter(options, path),

    async readFailedJobs(pipelineId, maxCharacters) {
      const all = await new Jobs(options).all(path, { pipelineId, scope: 'failed', perPage: 100 });
      const failed = z
        .array(Job)
        .parse(all)
        .filter((job) => !job.allow_failure)
        .map(({ id, name, web_url: url }) => ({
          id,
          name,
          url,
          logUrl: `${repoUrl}/jobs/${id}/trace`,
        }));
      return readJobLogs(access, failed, maxCharacters);
    },
  };
}
