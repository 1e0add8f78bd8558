import { CodeForgeError, nameSetting, truncate } from '@codeforge/runtime';

const MAX_REASON_CHARACTERS = 1200;

/** The kinds of push rule, each with how GitHub and GitLab word it and with what satisfies it. */
const RULES = {
  workflow: {
    wording: /refusing to allow .* to create or update workflow/i,
    remedy: "Give the key the permission to write workflows (a classic token's `workflow` scope)",
  },
  signature: {
    wording: /verified signatures|must be signed|unsigned commit/i,
    remedy:
      "Store an SSH key with `codeforge keys add NAME --provider signing`, and add its public half to the committer's account as a signing key",
  },
  signOff: {
    wording: /DCO sign-?off|Signed-off-by/i,
    remedy: `Set ${nameSetting('git.commit_author')} and ${nameSetting('git.commit_email')} to someone who may sign off`,
  },
  identity: {
    wording:
      /(committer|author)('s)? e-?mail|(committer|author) '.*' is not a member|cannot push commits for|private email address|name is inconsistent/i,
    remedy: `Set ${nameSetting('git.commit_email')} and ${nameSetting('git.commit_author')} to an address and a name that the rule allows`,
  },
  message: {
    wording: /commit message (?!must contain a DCO)/i,
    remedy:
      "Give the pull request a `title` that fits the rule, which then becomes the commit's message",
  },
  branch: {
    wording: /branch name|creations being restricted/i,
    remedy: `Set ${nameSetting('git.branch_prefix')} to a prefix that the rule allows`,
  },
  linearHistory: {
    wording: /must not contain merge commits/i,
    remedy: 'Rebase the branch by hand, or lift that rule for it: CodeForge never forces a push',
  },
};

export type PushRule = keyof typeof RULES;

/** A remote declined a push because of rules that we know. */
export class PushRuleError extends CodeForgeError {
  readonly rules: PushRule[];

  constructor(message: string, rules: PushRule[]) {
    super('conflict', message);
    this.rules = rules;
  }
}

const isRule = (name: string): name is PushRule => name in RULES;

/** Explains a push that the remote declined. `rejection` and `stderr` must hold no token. */
export function explainRefusal(url: string, rejection: string, stderr: string): CodeForgeError {
  const said = [...stderr.matchAll(/^remote: *(\S.*)/gm)].map(([, line = '']) => line.trim());
  // A branch is named after a prompt, whose words must not be taken for a rule's.
  const text = [rejection, ...said].join('\n').replaceAll(/\S*refs(\/|%2F)heads\S*/g, '');
  const rules = Object.keys(RULES)
    .filter(isRule)
    .filter((rule) => RULES[rule].wording.test(text));
  const start = `${url} did not take the push: ${rejection}`;
  if (rules.length === 0) return new CodeForgeError('provider_refused', `${start}\n${stderr}`);
  const reason = truncate([start, ...said].join('\n'), MAX_REASON_CHARACTERS);
  const remedies = rules.map((rule) => `${RULES[rule].remedy}.`);
  return new PushRuleError([reason, ...remedies].join('\n'), rules);
}
