import type { Client } from '@codeforge/contract/client';
import { useState, type ReactNode } from 'react';
import { Field, Select, TextArea } from '../forms/fields.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import type { FormValues } from '../forms/form-values.ts';

/**
 * A tool has the same fields as an MCP server, with the prefix `mcp_`. A tool's secrets come with
 * each task instead.
 */
function ServerFields({ isTool }: { isTool?: boolean }): ReactNode {
  const [transport, setTransport] = useState('stdio');
  const prefix = isTool ? 'mcp_' : '';
  const lines = { className: 'mono', rows: 2 };
  return (
    <>
      <div className="pair">
        <Field name="name" label="Name" required />
        <Select
          label="Kind"
          options={{ stdio: 'A program', http: 'A URL' }}
          onChange={({ target }) => setTransport(target.value)}
        />
      </div>
      {transport === 'http' ? (
        <Field key="url" name={`${prefix}url`} label="URL" type="url" required />
      ) : (
        <>
          <div className="pair">
            <Field name={`${prefix}package`} label="Package" />
            <Field name={`${prefix}command`} label="Command" placeholder="npx" />
            <TextArea
              name={`${prefix}args`}
              label="Arguments"
              hint="One on each line."
              {...lines}
            />
            <TextArea
              name="allow_hosts"
              label="Hosts it may reach"
              hint="One on each line."
              {...lines}
            />
          </div>
        </>
      )}
      {!isTool && (
        <TextArea
          name={transport === 'http' ? 'headers' : 'env'}
          label={transport === 'http' ? 'Headers' : 'Environment'}
          hint="NAME=value on each line. The values are never shown again."
          {...lines}
        />
      )}
    </>
  );
}

async function createServer(client: Client, values: FormValues): Promise<string> {
  const { name } = await client.createMcpServer({
    body: {
      name: values.text('name'),
      url: values.optional('url'),
      package: values.optional('package'),
      command: values.optional('command'),
      args: values.lines('args'),
      allow_hosts: values.lines('allow_hosts'),
      env: values.pairs('env'),
      headers: values.pairs('headers'),
    },
  });
  return `Added ${name}`;
}

async function createTool(client: Client, values: FormValues): Promise<string> {
  const { name } = await client.createTool({
    body: {
      name: values.text('name'),
      description: values.optional('description'),
      mcp_url: values.optional('mcp_url'),
      mcp_package: values.optional('mcp_package'),
      mcp_command: values.optional('mcp_command'),
      mcp_args: values.lines('mcp_args'),
      allow_hosts: values.lines('allow_hosts'),
      required_config: values
        .lines('required_config')
        ?.map((each) => ({ name: each, type: 'secret' })),
    },
  });
  return `Added ${name}`;
}

export function NewServer(): ReactNode {
  return (
    <FormDialog
      label="New MCP server"
      submitLabel="Add the server"
      look="primary"
      submit={createServer}
    >
      <ServerFields />
    </FormDialog>
  );
}

export function NewTool(): ReactNode {
  return (
    <FormDialog label="New tool" submitLabel="Add the tool" submit={createTool}>
      <ServerFields isTool />
      <Field name="description" label="Description" />
      <TextArea
        name="required_config"
        label="Secrets that a task must give"
        className="mono"
        rows={2}
        hint="A name on each line. The server gets it in upper case."
      />
    </FormDialog>
  );
}
