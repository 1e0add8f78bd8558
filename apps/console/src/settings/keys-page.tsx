import { isForgeType, KeyProvider } from '@codeforge/contract';
import type { Client } from '@codeforge/contract/client';
import { useState, type ReactNode } from 'react';
import { Action, Delete } from '../forms/actions.tsx';
import { Field, Select, TextArea } from '../forms/fields.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import type { FormValues } from '../forms/form-values.ts';
import { useRead } from '../session/session.ts';
import { Empty, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { RegistryFields } from './registry-fields.tsx';

const APP = 'github-app';
const PROVIDERS = {
  github: 'GitHub',
  [APP]: 'GitHub App',
  gitlab: 'GitLab',
  sentry: 'Sentry',
  linear: 'Linear',
  registry: 'Package registry',
  anthropic: 'Anthropic',
  openai: 'OpenAI',
  signing: 'Commit signing',
};

function KeyFields(): ReactNode {
  const [provider, setProvider] = useState('github');
  return (
    <>
      <div className="pair">
        <Field name="name" label="Name" required />
        <Select
          name="provider"
          label="Provider"
          options={PROVIDERS}
          onChange={({ target }) => setProvider(target.value)}
        />
      </div>
      {provider === 'registry' && <RegistryFields />}
      {provider === APP ? (
        <>
          <div className="pair">
            <Field name="app_id" label="App id" required />
            <Field name="installation_id" label="Installation id" hint="Unset, it is looked up." />
          </div>
          <TextArea name="private_key" label="Private key" className="mono" required />
        </>
      ) : provider === 'signing' ? (
        <TextArea name="private_key" label="SSH private key" className="mono" required />
      ) : (
        <Field
          name="token"
          label="Token"
          type="password"
          hint="It is never shown again."
          required
        />
      )}
      {(provider === APP || provider === 'signing' || isForgeType(provider)) && (
        <Field name="forge" label="Forge" hint="Only if the server’s settings name several." />
      )}
      <Field name="scope" label="Note" />
    </>
  );
}

async function create(client: Client, values: FormValues): Promise<string> {
  const username = values.optional('username');
  const { name, warning } = await client.createKey({
    body: {
      name: values.text('name'),
      provider: KeyProvider.parse(values.text('provider').replace(APP, 'github')),
      ...(username
        ? { username, password: values.exact('token') }
        : { token: values.optional('token') }),
      host: values.optional('host'),
      path_prefix: values.optional('path_prefix'),
      allow_http: values.isOn('allow_http') || undefined,
      app_id: values.optional('app_id'),
      installation_id: values.optional('installation_id'),
      private_key: values.optional('private_key'),
      forge: values.optional('forge'),
      scope: values.optional('scope'),
    },
  });
  return `Stored ${name}${warning ? `, but ${warning}` : ''}`;
}

async function check(client: Client, name: string): Promise<string> {
  const answer = await client.verifyKey({ params: { name } });
  if (!answer.valid) throw new Error(`the key ${name} was refused: ${answer.error}`);
  return `The key ${name} works${answer.username ? `, as ${answer.username}` : ''}`;
}

export function KeysPage(): ReactNode {
  const query = useRead(['keys'], (client) => client.listKeys());
  return (
    <Page
      title="Keys"
      about="Tokens for forges, models, package registries, Sentry and Linear. They are stored encrypted."
      actions={
        <FormDialog label="New key" submitLabel="Store the key" look="primary" submit={create}>
          <KeyFields />
        </FormDialog>
      }
    >
      <Loaded query={query}>
        {({ keys }) => (
          <Table
            label="Keys"
            rows={keys}
            keyOf={({ name }) => name}
            empty={
              <Empty title="No keys yet">
                Choose New key and store a GitHub or GitLab token, so that tasks can read private
                repositories and open pull requests.
              </Empty>
            }
            columns={{
              Key: ({ name, scope }) => <Named name={name}>{scope}</Named>,
              Provider: ({ provider, app_id, forge, host, path_prefix = '' }) =>
                PROVIDERS[app_id ? APP : provider] +
                (host ? ` (${host}${path_prefix})` : '') +
                (forge && forge !== provider ? ` (${forge})` : ''),
            }}
            actions={({ name }) => (
              <>
                <Action
                  label="Check"
                  look="quiet"
                  onlyReads
                  act={(client) => check(client, name)}
                />
                <Delete name={name} remove={(client, input) => client.deleteKey(input)}>
                  Tasks, schedules and webhooks that name this key will fail.
                </Delete>
              </>
            )}
          />
        )}
      </Loaded>
    </Page>
  );
}
