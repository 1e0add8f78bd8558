import type { Workflow } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { Delete, DetailsDialog } from '../forms/actions.tsx';
import { TextArea } from '../forms/fields.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { useRead } from '../session/session.ts';
import { Empty, Json, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { ParameterFields } from './parameter-fields.tsx';

const EXAMPLE = `name: mend-typos
parameters:
  - { name: repo_url, required: true }
steps:
  - name: fix
    type: task
    config:
      repo_url: '{{.Params.repo_url}}'
      prompt: Mend the typos in the docs
`;

function WorkflowActions({ workflow }: { workflow: Workflow }): ReactNode {
  const [, navigate] = useLocation();
  const { name } = workflow;
  return (
    <>
      {!workflow.builtin && (
        <Delete name={name} remove={(client, input) => client.deleteWorkflow(input)}>
          Runs that have begun go on.
        </Delete>
      )}
      <DetailsDialog label="View" title={name}>
        <Json value={workflow} />
      </DetailsDialog>
      <FormDialog
        label="Run"
        title={`Run ${name}`}
        submitLabel="Start the run"
        submit={async (client, values) => {
          const body = { params: values.under('params') };
          navigate(`/runs/${(await client.runWorkflow({ params: { name }, body })).run_id}`);
        }}
      >
        <ParameterFields workflow={workflow} />
      </FormDialog>
    </>
  );
}

export function WorkflowsPage(): ReactNode {
  const query = useRead(['workflows'], (client) => client.listWorkflows());
  return (
    <Page
      title="Workflows"
      about="Steps that chain tasks, commands and actions."
      actions={
        <FormDialog
          label="New workflow"
          submitLabel="Add the workflow"
          look="primary"
          submit={async (client, values) =>
            `Added ${(await client.createWorkflow({ body: values.exact('definition') })).name}`
          }
        >
          <TextArea
            name="definition"
            label="Definition"
            hint="YAML or JSON."
            className="mono"
            rows={14}
            defaultValue={EXAMPLE}
            required
          />
        </FormDialog>
      }
    >
      <Loaded query={query}>
        {({ workflows }) => (
          <Table
            label="Workflows"
            rows={workflows}
            keyOf={({ name }) => name}
            empty={<Empty title="No workflows">Choose New workflow to write one.</Empty>}
            columns={{
              Workflow: ({ name, description }) => (
                <Named name={<Link href={`/runs?workflow=${name}`}>{name}</Link>}>
                  {description}
                </Named>
              ),
              Steps: ({ steps }) => steps.length,
              Source: ({ builtin }) => (builtin ? 'Built in' : 'Your team'),
            }}
            actions={(workflow) => <WorkflowActions workflow={workflow} />}
          />
        )}
      </Loaded>
    </Page>
  );
}
