import type { FakeRepo } from '../forge/fake-repo.ts';
import { sampleReview } from '../sample-review.ts';
import type { Api } from '../stack/api.ts';
import { create, runWorkflow } from '../stack/workflow-runs.ts';
import type { World } from '../stack/world.ts';
import { answerVisitor } from './answer-visitor.ts';
import { CHANGELOG, FREE_SHIPPING, SHOP_FILES } from './shop.ts';

async function addWork({ model }: World, api: Api, shop: FakeRepo): Promise<void> {
  const where = { repo_url: shop.cloneUrl, provider_key: 'github' };

  model.script([...CHANGELOG.work, { structured: sampleReview() }]);
  await runWorkflow(api, 'code-review', { ...where, prompt: CHANGELOG.prompt });

  await api.runTask({
    ...where,
    prompt: 'Update the dependencies',
    config: { source_branch: 'next' },
  });

  model.script(CHANGELOG.work);
  const published = await api.runTask({ ...where, prompt: 'Keep a list of changes' });
  await api.post(`tasks/${published.id}/create-pr`);

  model.script([...FREE_SHIPPING.work, ...FREE_SHIPPING.review]);
  const { id } = await api.runTask({ ...where, prompt: FREE_SHIPPING.prompt });
  await api.post(`tasks/${id}/review`);
  await api.settled(id);
}

/**
 * Creates sample data through the API for each page of the console, and returns the repository's
 * URL.
 */
export async function addSampleData(world: World, api: Api): Promise<string> {
  const { github, model } = world;
  const shop = github.createRepo(SHOP_FILES);
  await addWork(world, api, shop);
  model.script(answerVisitor);

  const draft = shop.openPull({ 'NOTES.md': 'To do\n' }, { isDraft: true });
  await api.deliver(github.delivery(draft));
  await api.deliver(github.delivery(draft, 'closed'));
  await create(api, 'teams', {
    name: 'payments',
    monthly_budget_usd: 200,
    max_concurrent_tasks: 4,
  });
  await create(api, 'schedules', {
    name: 'weekly-notes',
    cron: '0 6 * * 1',
    workflow: 'knowledge-update',
    params: { repo_url: shop.cloneUrl, provider_key: 'github' },
  });
  await create(api, 'triggers', {
    name: 'fix-on-label',
    event: 'issue_labeled',
    labels: ['codeforge'],
    workflow: 'github-issue-fixer',
  });
  return shop.cloneUrl;
}
