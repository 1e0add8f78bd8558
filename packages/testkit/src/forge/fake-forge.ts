import type { ForgeHost, ForgeType } from '@codeforge/runtime';
import express from 'express';
import { serveOnLoopback } from '../loopback.ts';
import { scratchDir } from '../scratch.ts';
import type { Files } from '../test-repo.ts';
import { activityDeliveries, type ActivityDeliveries } from './activity-deliveries.ts';
import { FakeRepo, type FakePull } from './fake-repo.ts';
import { answerRefusals, holdAnswers, injectFaults, timeAnswers } from './forge-middleware.ts';
import type { ForgeState } from './forge-state.ts';
import { serveGit } from './git-http.ts';
import { gitHubAccountRoutes } from './github/account-routes.ts';
import { actionsRoutes, signedLogRouter } from './github/actions-routes.ts';
import { gitHubActivityHooks } from './github/activity-hooks.ts';
import { appRoutes } from './github/app-routes.ts';
import { FakeApp } from './github/fake-app.ts';
import { gitHubCommentDelivery, gitHubDelivery } from './github/github-deliveries.ts';
import { gitHubRouter } from './github/github-router.ts';
import { graphQlRouter } from './github/graphql-router.ts';
import { installationRouter } from './github/installation-router.ts';
import { issueCommentRoutes } from './github/issue-comment-routes.ts';
import { gitHubIssueRoutes } from './github/issue-routes.ts';
import { pullRoutes } from './github/pull-routes.ts';
import { reviewRoutes } from './github/review-routes.ts';
import { gitHubStatusRoutes } from './github/status-routes.ts';
import { gitHubTrackerRoutes, issueEditRouter } from './github/tracker-routes.ts';
import { gitLabAccountRoutes } from './gitlab/account-routes.ts';
import { gitLabActivityHooks } from './gitlab/activity-hooks.ts';
import { approvalRoutes } from './gitlab/approval-routes.ts';
import { discussionRoutes } from './gitlab/discussion-routes.ts';
import { gitLabCommentDelivery, gitLabDelivery } from './gitlab/gitlab-deliveries.ts';
import { gitLabRouter } from './gitlab/gitlab-router.ts';
import { gitLabIssueRoutes } from './gitlab/issue-routes.ts';
import { jobRoutes } from './gitlab/job-routes.ts';
import { mergeRequestRoutes } from './gitlab/merge-request-routes.ts';
import { gitLabStatusRoutes } from './gitlab/status-routes.ts';
import { gitLabTrackerRoutes } from './gitlab/tracker-routes.ts';
import { serveLfs } from './lfs-server.ts';
import type { Post } from './posts.ts';
import type { PullAction, WebhookDelivery } from './webhook-delivery.ts';

export const WEBHOOK_SECRET = 'made-up-webhook-secret';

export interface FakeForge extends ForgeState, ActivityDeliveries {
  host: ForgeHost;
  /** Creates a private repository, which is empty if no files are given. */
  createRepo(files?: Files): FakeRepo;
  delivery(pull: FakePull, action?: PullAction, secret?: string): WebhookDelivery;
  commentDelivery(pull: FakePull, post: Post, secret?: string): WebhookDelivery;
  close(): Promise<void>;
}

/**
 * Starts a fake self-hosted GitHub or GitLab. It serves only under a sub-path, and rejects what the
 * real forge rejects.
 */
export async function startFakeForge(type: ForgeType): Promise<FakeForge> {
  const app = express();
  const server = await serveOnLoopback(app);
  const url = `${server.url}/${type}`;
  const deliver = type === 'github' ? gitHubDelivery : gitLabDelivery;
  const deliverComment = type === 'github' ? gitHubCommentDelivery : gitLabCommentDelivery;
  let lastId = 100;

  const forge: FakeForge = {
    type,
    url,
    host: { name: type, type, url },
    rootDir: scratchDir(type),
    repos: new Map(),
    app: new FakeApp(),
    requests: [],
    apiTimes: [],
    faults: [],
    holds: [],
    graphQlFaults: [],
    violations: [],
    refusedPaths: new Set(),
    isDiffLagging: false,
    nextId: () => ++lastId,
    createRepo(files) {
      const owner = type === 'github' ? 'acme' : 'acme/platform';
      const repo = new FakeRepo(forge, `${owner}/app-${forge.repos.size + 1}`);
      forge.repos.set(repo.path, repo);
      if (files) repo.commit('main', files);
      return repo;
    },
    delivery: (pull, action = 'opened', secret = WEBHOOK_SECRET) => deliver(pull, action, secret),
    commentDelivery: (pull, post, secret = WEBHOOK_SECRET) => deliverComment(pull, post, secret),
    ...activityDeliveries(
      type === 'github' ? gitHubActivityHooks : gitLabActivityHooks,
      WEBHOOK_SECRET,
    ),
    close: () => server.close(),
  };

  const api =
    type === 'github'
      ? [
          installationRouter(forge),
          issueEditRouter(forge),
          graphQlRouter(forge),
          signedLogRouter(forge),
          gitHubRouter(forge, {
            ...gitHubAccountRoutes,
            ...appRoutes,
            ...pullRoutes,
            ...reviewRoutes,
            ...issueCommentRoutes,
            ...gitHubStatusRoutes,
            ...gitHubIssueRoutes,
            ...gitHubTrackerRoutes,
            ...actionsRoutes,
          }),
        ]
      : gitLabRouter(forge, {
          ...gitLabAccountRoutes,
          ...mergeRequestRoutes,
          ...discussionRoutes,
          ...approvalRoutes,
          ...gitLabStatusRoutes,
          ...gitLabIssueRoutes,
          ...gitLabTrackerRoutes,
          ...jobRoutes,
        });
  app.use(
    `/${type}`,
    injectFaults(forge),
    holdAnswers(forge),
    serveGit(forge),
    serveLfs(forge),
    timeAnswers(forge),
    api,
  );
  app.use(({ method, path }, response) => {
    forge.violations.push(`${method} ${path}: there is no such route`);
    response.status(404).json({ message: 'Not Found' });
  });
  app.use(answerRefusals(forge));
  return forge;
}
