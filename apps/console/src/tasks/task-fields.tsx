import { isForgeType } from '@codeforge/contract';
import type { ReactNode } from 'react';
import { Field, Select, TextArea } from '../forms/fields.tsx';
import { useRead } from '../session/session.ts';

export const CLIS = { 'claude-code': 'Claude Code', codex: 'Codex' };

function KeyChoice({ name, label }: { name: string; label: string }): ReactNode {
  const { data } = useRead(['keys'], (client) => client.listKeys());
  const keys = data?.keys.filter(({ provider }) => isForgeType(provider)) ?? [];
  return (
    <Select
      name={name}
      label={label}
      unset="None: it is public"
      options={keys.map((key) => key.name)}
      hint={`A private repository or a pull request needs one.${keys.length > 0 ? '' : ' Store it under Keys.'}`}
    />
  );
}

/** The fields that every task needs. `prefix` is their path in the request. */
export function TaskFields({ prefix = '' }: { prefix?: string }): ReactNode {
  const { data } = useRead(['recent repositories'], (client) =>
    client.listTasks({ query: { total: 'false' } }),
  );
  return (
    <>
      <Field
        name={`${prefix}repo_url`}
        label="Repository"
        placeholder="https://github.com/acme/app"
        list="recent-repositories"
        required
      />
      <datalist id="recent-repositories">
        {[...new Set(data?.tasks.map(({ repo_url }) => repo_url))].map((url) => (
          <option key={url}>{url}</option>
        ))}
      </datalist>
      <TextArea
        name={`${prefix}prompt`}
        label="Prompt"
        placeholder="What should the agent do?"
        rows={4}
        required
      />
      <KeyChoice name={`${prefix}provider_key`} label="Key" />
    </>
  );
}
