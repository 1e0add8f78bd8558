import type { ReactNode } from 'react';
import { Delete, DetailsDialog } from '../forms/actions.tsx';
import { useRead } from '../session/session.ts';
import { Empty, Json, Loaded, Page } from '../ui/page.tsx';
import { Named, Table } from '../ui/table.tsx';
import { NewServer, NewTool } from './new-tool.tsx';

export function ToolsPage(): ReactNode {
  const servers = useRead(['servers'], (client) => client.listMcpServers());
  const tools = useRead(['tools'], (client) => client.listTools());
  return (
    <Page
      title="Tools"
      about="What agents can call besides their shell and editor."
      actions={
        <>
          <NewTool />
          <NewServer />
        </>
      }
    >
      <h2>MCP servers of the team</h2>
      <Loaded query={servers}>
        {(data) => (
          <Table
            label="MCP servers"
            rows={data.servers}
            keyOf={({ name }) => name}
            empty={
              <Empty title="No MCP servers yet">
                Choose New MCP server to give the team’s tasks one.
              </Empty>
            }
            columns={{
              Server: ({ name, url, command, package: packageName, args = [] }) => (
                <Named name={name}>{url ?? [command, packageName, ...args].join(' ')}</Named>
              ),
              Transport: ({ transport }) => transport,
            }}
            actions={({ name }) => (
              <Delete name={name} remove={(client, input) => client.deleteMcpServer(input)}>
                Tasks will no longer have this server, and its secrets are deleted.
              </Delete>
            )}
          />
        )}
      </Loaded>
      <h2>Tools that a task can ask for</h2>
      <Loaded query={tools}>
        {(data) => (
          <Table
            label="Tools"
            rows={data.tools}
            keyOf={({ name }) => name}
            empty={<Empty title="No tools">Choose New tool to add one.</Empty>}
            columns={{
              Tool: ({ name, description }) => <Named name={name}>{description}</Named>,
              Needs: ({ required_config }) => required_config?.map(({ name }) => name).join(', '),
              Source: ({ builtin }) => (builtin ? 'Built in' : 'Your team'),
            }}
            actions={(tool) => (
              <>
                {!tool.builtin && (
                  <Delete name={tool.name} remove={(client, input) => client.deleteTool(input)}>
                    A new task that asks for this tool will be refused.
                  </Delete>
                )}
                <DetailsDialog label="View" title={tool.name}>
                  <Json value={tool} />
                </DetailsDialog>
              </>
            )}
          />
        )}
      </Loaded>
    </Page>
  );
}
