import type { RunStep } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { DetailsDialog } from '../forms/actions.tsx';
import { Field } from '../forms/fields.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { Badge, labelOf } from '../ui/badge.tsx';
import { Callout } from '../ui/callout.tsx';
import { ExternalLink } from '../ui/external-link.tsx';
import { formatDuration, sentence } from '../ui/format.ts';
import { Empty, Facts, Json, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';
import { useRun } from './use-run.ts';

function StepLinks({ step: { step_name, task_id, result } }: { step: RunStep }): ReactNode {
  return (
    <>
      {typeof result?.pr_url === 'string' && result.pr_url && (
        <ExternalLink href={result.pr_url} className="button quiet">
          Pull request ↗
        </ExternalLink>
      )}
      {task_id && (
        <Link href={`/tasks/${task_id}`} className="button quiet">
          Open task
        </Link>
      )}
      {result && (
        <DetailsDialog label="Outputs" title={`Outputs of ${step_name}`}>
          <Json value={result} />
        </DetailsDialog>
      )}
    </>
  );
}

export function RunPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useRun(id)}>
      {(run) => (
        <Page
          title={run.workflow_name}
          about={
            <div className="row meta">
              <output aria-label="Status">
                <Badge of={run.status} />
              </output>
              {run.started_by && <span>Started by {run.started_by.replace(':', ' ')}</span>}
              <Time at={run.created_at} />
            </div>
          }
          actions={
            <>
              <FormDialog
                label="Retry"
                title="Retry this run"
                submitLabel="Continue the run"
                look="primary"
                isOffered={run.status === 'failed'}
                submit={async (client, values) => {
                  const body = { max_budget_usd: values.number('max_budget_usd') };
                  await client.retryRun({ params: { runID: id }, body });
                }}
              >
                <p>It continues from its failed step. No finished step is repeated.</p>
                <Field
                  name="max_budget_usd"
                  label="Total budget in USD"
                  type="number"
                  min={0}
                  step="any"
                  placeholder="As before"
                />
              </FormDialog>
              <FormDialog
                label="Cancel run"
                title="Cancel this run?"
                submitLabel="Stop the run"
                isDestructive
                isOffered={!run.finished_at}
                submit={(client) =>
                  client.cancelRun({ params: { runID: id } }).then(() => 'Canceling')
                }
              >
                <p>Its active tasks stop too. What finished steps did is not undone.</p>
              </FormDialog>
            </>
          }
        >
          {run.error && <Callout tone="bad">{sentence(run.error)}</Callout>}
          <Table
            label="Steps"
            rows={run.steps ?? []}
            keyOf={({ step_name }) => step_name}
            empty={
              <Empty title="No step has begun">Steps appear here as a worker starts them.</Empty>
            }
            columns={{
              Step: ({ step_name, error }) => <Named name={step_name}>{error}</Named>,
              Status: ({ status }) => <Badge of={status} />,
              Type: ({ step_type }) => labelOf(step_type),
              Took: (step) => formatDuration(step.started_at, step.finished_at),
            }}
            actions={(step) => <StepLinks step={step} />}
          />
          {run.params && (
            <section className="card stack">
              <h2>Parameters</h2>
              <Facts of={run.params} />
            </section>
          )}
        </Page>
      )}
    </Loaded>
  );
}
