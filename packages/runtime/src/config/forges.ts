import { ForgeType, Name } from '@codeforge/contract';
import { z } from 'zod';
import { BaseUrl } from './values.ts';

export type { ForgeType };

export interface ForgeHost {
  name: string;
  type: ForgeType;
  url: string;
  key_name?: string;
}

const PUBLIC_HOSTS: Record<ForgeType, string> = {
  github: 'https://github.com',
  gitlab: 'https://gitlab.com',
};

const ForgeSettings = z.strictObject({
  url: BaseUrl.optional().describe(
    'The base, with scheme, port and sub-path. The names `github` and `gitlab` default to the public hosts.',
  ),
  type: ForgeType.optional().describe('Implied by the names `github` and `gitlab`.'),
  key_name: Name.optional().describe('Overrides `code_review.default_key_name` on this forge.'),
});

export const Forges = z.record(Name, ForgeSettings).transform((given, context): ForgeHost[] =>
  Object.keys({ ...PUBLIC_HOSTS, ...given }).flatMap((name) => {
    const implied = ForgeType.safeParse(name).data;
    const { type = implied, url = implied && PUBLIC_HOSTS[implied], key_name } = given[name] ?? {};
    if (type && url) return [{ name, type, url, key_name }];
    context.addIssue({
      code: 'custom',
      path: [name, url ? 'type' : 'url'],
      message: 'is required',
    });
    return [];
  }),
);
