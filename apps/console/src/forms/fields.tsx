import { createContext, use, useId, type ComponentProps, type ReactNode } from 'react';
import { sentence } from '../ui/format.ts';

/**
 * The API's validation errors, by field. To get its error, a form field must have the same name as
 * in the request.
 */
export const FieldErrors = createContext<Record<string, string>>({});

interface Caption {
  label: string;
  hint?: ReactNode;
  name?: string;
}

interface ControlProps {
  id: string;
  name: string | undefined;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

function Captioned({
  label,
  hint,
  name,
  children,
}: Caption & { children(controlProps: ControlProps): ReactNode }): ReactNode {
  const id = useId();
  const error = use(FieldErrors)[name ?? ''];
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, name, 'aria-invalid': Boolean(error), 'aria-describedby': `${id}-note` })}
      <small id={`${id}-note`} className={error ? 'wrong' : 'muted'}>
        {error ? sentence(error) : hint}
      </small>
    </div>
  );
}

export function Field({
  label,
  hint,
  name,
  ...rest
}: Caption & ComponentProps<'input'>): ReactNode {
  const autoComplete = rest.type === 'password' ? 'new-password' : 'off';
  return (
    <Captioned {...{ label, hint, name }}>
      {(controlProps) => (
        <input autoComplete={autoComplete} spellCheck={false} {...controlProps} {...rest} />
      )}
    </Captioned>
  );
}

export function TextArea({
  label,
  hint,
  name,
  ...rest
}: Caption & ComponentProps<'textarea'>): ReactNode {
  return (
    <Captioned {...{ label, hint, name }}>
      {(controlProps) => (
        <textarea
          rows={3}
          spellCheck={rest.className !== 'mono'}
          onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
            if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
          }}
          {...controlProps}
          {...rest}
        />
      )}
    </Captioned>
  );
}

interface Choices {
  /** A list of values, or a map from each value to its label. */
  options: readonly string[] | Record<string, string>;
  /** The label of the empty choice. */
  unset?: string;
}

export function Select({
  label,
  hint,
  name,
  options,
  unset,
  ...rest
}: Caption & Choices & ComponentProps<'select'>): ReactNode {
  const choices: [string, string][] = Array.isArray(options)
    ? options.map((value: string) => [value, value])
    : Object.entries(options);
  return (
    <Captioned {...{ label, hint, name }}>
      {(controlProps) => (
        <select {...controlProps} {...rest}>
          {unset && <option value="">{unset}</option>}
          {choices.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Captioned>
  );
}

export function Checkbox({
  label,
  ...rest
}: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" {...rest} />
      {label}
    </label>
  );
}
