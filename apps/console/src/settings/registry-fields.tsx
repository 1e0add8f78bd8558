import type { ReactNode } from 'react';
import { Checkbox, Field } from '../forms/fields.tsx';

/** The fields of a registry key, besides its token. */
export function RegistryFields(): ReactNode {
  return (
    <>
      <div className="pair">
        <Field name="host" label="Host" hint="The server’s settings must allow it." required />
        <Field name="path_prefix" label="Path prefix" hint="Unset, every path." />
      </div>
      <Field name="username" label="User name" hint="With it, the token is sent as a password." />
      <Checkbox name="allow_http" label="Also send it over plain HTTP" />
    </>
  );
}
