import { DeliveryStatus, KEPT_DELIVERIES, KEPT_DELIVERY_DAYS } from '@codeforge/contract';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { GATEWAY_URL } from '../addresses.ts';
import { Select } from '../forms/fields.tsx';
import { useRead, useSession } from '../session/session.ts';
import { Badge, labelsOf } from '../ui/badge.tsx';
import { PAGE_SIZE, Pager, useFilters } from '../ui/filters.tsx';
import { repoName, sentence } from '../ui/format.ts';
import { Empty, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

const FORGES = { github: 'GitHub', gitlab: 'GitLab' };

function NoDeliveries(): ReactNode {
  const { team } = useSession();
  const suffix = team === 'default' ? '' : `/${team}`;
  return (
    <Empty title="No deliveries yet">
      In the repository’s settings, add a webhook with your secret and the URL{' '}
      <code>{`${GATEWAY_URL}/api/v1/webhooks/github${suffix}`}</code>. For GitLab, write{' '}
      <code>gitlab</code> in it.
    </Empty>
  );
}

export function WebhooksPage(): ReactNode {
  const filters = useFilters();
  const { offset } = filters;
  const status = DeliveryStatus.safeParse(filters.get('status')).data;
  const query = useRead(
    ['deliveries', filters.key],
    (client) => client.listWebhookDeliveries({ query: { status, offset, limit: PAGE_SIZE } }),
    { pollMs: 5000 },
  );
  return (
    <Page
      title="Webhooks"
      about={`The last ${KEPT_DELIVERIES} deliveries, for ${KEPT_DELIVERY_DAYS} days. One with a wrong secret is not listed: the forge shows it with a 401.`}
    >
      <search className="filters">
        <Select
          label="Verdict"
          unset="Any"
          options={labelsOf(DeliveryStatus.options)}
          value={status ?? ''}
          onChange={({ target }) => filters.set('status', target.value)}
        />
      </search>
      <Loaded query={query}>
        {({ deliveries, total }) => (
          <>
            <Table
              label="Deliveries"
              rows={deliveries}
              keyOf={({ id }) => id}
              empty={
                filters.key ? (
                  <Empty title="No delivery matches">
                    <Link href="/webhooks">Clear the filter</Link> to see them all.
                  </Empty>
                ) : (
                  <NoDeliveries />
                )
              }
              columns={{
                Reason: ({ reason, repo_url, pr_number }) => (
                  <Named name={sentence(reason)}>
                    {repo_url && repoName(repo_url) + (pr_number ? ` #${pr_number}` : '')}
                  </Named>
                ),
                Verdict: (delivery) => <Badge of={delivery.status} />,
                Event: ({ forge, event, delivery_id }) => (
                  <span title={delivery_id}>
                    {FORGES[forge]} <code>{event}</code>
                  </span>
                ),
                Received: ({ created_at }) => <Time at={created_at} />,
              }}
              actions={({ task_id }) => task_id && <Link href={`/tasks/${task_id}`}>Task</Link>}
            />
            <Pager hasMore={offset + deliveries.length < total} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
