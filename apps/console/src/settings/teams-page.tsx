import type { Team } from '@codeforge/contract';
import type { Client } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { Action, DetailsDialog } from '../forms/actions.tsx';
import { Field } from '../forms/fields.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import type { FormValues } from '../forms/form-values.ts';
import { useRead, useSession } from '../session/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Callout } from '../ui/callout.tsx';
import { formatUsd } from '../ui/format.ts';
import { Empty, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { TeamTokens } from './team-tokens.tsx';

const BUDGET = 'monthly_budget_usd';
const CAP = 'max_concurrent_tasks';

function LimitFields({ team }: { team?: Team }): ReactNode {
  const limit = { type: 'number', placeholder: 'No limit' };
  return (
    <div className="pair" key={`${team?.[BUDGET]} ${team?.[CAP]}`}>
      <Field
        name={BUDGET}
        label="USD a month"
        min={0}
        step="any"
        defaultValue={team?.[BUDGET]}
        {...limit}
      />
      <Field name={CAP} label="Tasks at once" min={1} defaultValue={team?.[CAP]} {...limit} />
    </div>
  );
}

function TeamActions({ team }: { team: Team }): ReactNode {
  const { name, paused } = team;
  const params = { name };
  return (
    <>
      <DetailsDialog label="Tokens" title={`Tokens of ${name}`}>
        <TeamTokens team={name} />
      </DetailsDialog>
      <FormDialog
        label="Limits"
        title={`Limits of ${name}`}
        submitLabel="Save"
        look="quiet"
        submit={async (client, values) => {
          const body = {
            [BUDGET]: values.number(BUDGET) ?? null,
            [CAP]: values.number(CAP) ?? null,
          };
          await client.changeTeam({ params, body });
          return `Saved ${name}`;
        }}
      >
        <LimitFields team={team} />
      </FormDialog>
      <Action
        label={paused ? 'Resume' : 'Pause'}
        look="quiet"
        act={async (client) => {
          await (paused ? client.resumeTeam({ params }) : client.pauseTeam({ params }));
          return `${paused ? 'Resumed' : 'Paused'} ${name}`;
        }}
      />
    </>
  );
}

async function create(client: Client, values: FormValues): Promise<string> {
  const { name } = await client.createTeam({
    body: { name: values.text('name'), [BUDGET]: values.number(BUDGET), [CAP]: values.number(CAP) },
  });
  return `Added ${name}. Now make it a token.`;
}

export function TeamsPage(): ReactNode {
  const { isAdmin } = useSession();
  const query = useRead(['teams'], (client) => client.listTeams(), { isEnabled: isAdmin });
  if (!isAdmin)
    return (
      <Page title="Teams">
        <Empty title="Only the admin manages teams">
          Ask the admin for tokens or other limits, or sign in with the admin’s token.
        </Empty>
      </Page>
    );
  return (
    <Page
      title="Teams"
      about="Each has its own tasks, keys, tokens and limits."
      actions={
        <>
          <FormDialog
            label="Pause all work"
            title="Pause all work?"
            submitLabel="Pause"
            isDestructive
            isOffered={query.data?.all_paused === false}
            submit={(client) => client.pauseAll().then(() => 'Paused all work')}
          >
            <p>No team’s task starts until you resume. What is running finishes.</p>
          </FormDialog>
          <FormDialog label="New team" submitLabel="Add the team" look="primary" submit={create}>
            <Field name="name" label="Name" required />
            <LimitFields />
          </FormDialog>
        </>
      }
    >
      <Loaded query={query}>
        {({ teams, all_paused }) => (
          <>
            {all_paused && (
              <Callout tone="warn">
                <span>All work is paused.</span>
                <Action
                  label="Resume all work"
                  act={(client) => client.resumeAll().then(() => 'Resumed')}
                />
              </Callout>
            )}
            <Table
              label="Teams"
              rows={teams}
              keyOf={({ name }) => name}
              empty={<Empty title="No teams">Choose New team to add one.</Empty>}
              columns={{
                Team: ({ name, has_webhooks }) => (
                  <Named name={name}>{has_webhooks && 'Has its own webhooks'}</Named>
                ),
                State: ({ paused }) => <Badge of={paused || all_paused ? 'paused' : 'active'} />,
                'Monthly budget': ({ [BUDGET]: usd }) =>
                  usd === undefined ? 'No limit' : formatUsd(usd),
                'Tasks at once': (team) => team[CAP] ?? 'No limit',
              }}
              actions={(team) => <TeamActions team={team} />}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
