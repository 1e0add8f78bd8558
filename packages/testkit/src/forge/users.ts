export interface FakeUser {
  id: number;
  login: string;
  token: string;
  canWrite: boolean;
  isBot?: boolean;
  /** The name and the address on the public profile. */
  name?: string;
  publicEmail?: string;
  /** An installation token can reach only these repositories. */
  repoPaths?: string[];
}

/** The account that CodeForge uses. */
export const BOT: FakeUser = {
  id: 1,
  login: 'codeforge-bot',
  token: 'made-up-bot-token-0123456789',
  canWrite: true,
};
export const MAINTAINER: FakeUser = {
  id: 2,
  login: 'maintainer',
  name: 'The Maintainer',
  publicEmail: 'maintainer@public.example',
  token: 'made-up-maintainer-token',
  canWrite: true,
};
export const STRANGER: FakeUser = {
  id: 3,
  login: 'stranger',
  token: 'made-up-stranger-token',
  canWrite: false,
};

/** A third party's bot. On GitLab, only its name shows that it is a bot. */
export const OTHER_BOT: FakeUser = {
  id: 4,
  login: 'project_1_bot_5f2c9a',
  token: 'made-up-other-bot-token',
  canWrite: true,
  isBot: true,
};
/** CodeForge's account as a GitHub App. Its token is an installation token. */
export const APP_BOT: FakeUser = {
  id: 5,
  login: 'codeforge-app[bot]',
  token: 'ghs_1_made-up.installation.token',
  canWrite: true,
  isBot: true,
};

export const USERS = [BOT, MAINTAINER, STRANGER, OTHER_BOT, APP_BOT];

export function findUser(token: string | undefined): FakeUser | undefined {
  return USERS.find((user) => user.token === token);
}
