export interface FakeUser {
  id: number;
  login: string;
  token: string;
  canWrite: boolean;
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
  token: 'made-up-maintainer-token',
  canWrite: true,
};
export const STRANGER: FakeUser = {
  id: 3,
  login: 'stranger',
  token: 'made-up-stranger-token',
  canWrite: false,
};

export const USERS = [BOT, MAINTAINER, STRANGER];

export function findUser(token: string | undefined): FakeUser | undefined {
  return USERS.find((user) => user.token === token);
}
