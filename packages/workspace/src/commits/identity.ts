/** A commit's author and committer, who are always the same. */
export interface Identity {
  name: string;
  email: string;
}

/** Commits have this identity where neither the settings nor a forge give one. */
export const DEFAULT_IDENTITY: Identity = { name: 'CodeForge', email: 'codeforge@localhost' };

/** Removes what git would remove from a name or an address, so that ours and git's agree. */
function withoutDelimiters(text: string): string {
  return text.replaceAll(/[<>\p{Cc}]/gu, '').replaceAll(/^[\s.,:;"'\\]+|[\s.,:;"'\\]+$/g, '');
}

export function formatIdentity({ name, email }: Identity): string {
  return `${name.replaceAll(/[<>\p{Cc}]/gu, '').trim() || DEFAULT_IDENTITY.name} <${withoutDelimiters(email)}>`;
}

/** Returns the variables that make git commit and sign off as an identity. */
export function identityVariables({ name, email } = DEFAULT_IDENTITY): Record<string, string> {
  const usable = withoutDelimiters(name) || DEFAULT_IDENTITY.name;
  return {
    GIT_AUTHOR_NAME: usable,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: usable,
    GIT_COMMITTER_EMAIL: email,
  };
}
