import { isSecretParameter } from '@codeforge/contract';
import type { Workflow } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { Field, TextArea } from '../forms/fields.tsx';

/** Renders a field named `params.NAME` for each of a workflow's parameters. */
export function ParameterFields({ workflow }: { workflow: Workflow }): ReactNode {
  if (workflow.parameters.length === 0) return <p className="muted">It takes no parameters.</p>;
  return workflow.parameters.map((parameter) => {
    const { name, required, default: defaultValue, description } = parameter;
    const isNeeded = required && defaultValue === undefined;
    const field = {
      name: `params.${name}`,
      label: isNeeded ? name : `${name} (optional)`,
      hint: description,
      placeholder: defaultValue,
      required: isNeeded,
    };
    if (isSecretParameter(parameter)) return <Field key={name} type="password" {...field} />;
    return name === 'prompt' ? <TextArea key={name} {...field} /> : <Field key={name} {...field} />;
  });
}
