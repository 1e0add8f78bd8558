import { BUILT_IN_PROFILES, admitTools, findBuiltInProfile } from '@codeforge/admission';
import { routes } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import {
  deleteProfile,
  findProfile,
  insertProfile,
  listProfiles,
  type Store,
} from '@codeforge/store';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';

function noSuchProfile(name: string): CodeForgeError {
  return new CodeForgeError('not_found', `there is no profile named "${name}"`);
}

export function profileEndpoints(store: Store): Endpoint[] {
  return [
    implement(routes.createProfile, async ({ caller, body }) => {
      const { name, tools, mcp_servers, ...settings } = body;
      if (findBuiltInProfile(name)) {
        throw new CodeForgeError(
          'conflict',
          `"${name}" is a built-in profile; choose another name`,
        );
      }
      const { masked } = await admitTools(store, caller.teamId, { tools, mcp_servers }, '');
      const event: AuditEvent = { action: 'profile.create', target: name };
      const profile = await audited(store, caller, event, (tx) =>
        insertProfile(tx, caller.teamId, body, { name, ...settings, ...masked }),
      );
      if (!profile) {
        throw new CodeForgeError('conflict', `there is a profile named "${name}"; delete it first`);
      }
      return { status: 201, body: profile };
    }),

    implement(routes.listProfiles, async ({ caller }) => {
      const profiles = [...BUILT_IN_PROFILES, ...(await listProfiles(store.db, caller.teamId))];
      return { status: 200, body: { profiles } };
    }),

    implement(routes.getProfile, async ({ caller, params: { name } }) => {
      const profile =
        findBuiltInProfile(name) ?? (await findProfile(store.db, caller.teamId, name));
      if (!profile) throw noSuchProfile(name);
      return { status: 200, body: profile };
    }),

    implement(routes.deleteProfile, async ({ caller, params: { name } }) => {
      if (findBuiltInProfile(name)) {
        throw new CodeForgeError('invalid_input', `"${name}" is built in, and cannot be deleted`);
      }
      const event: AuditEvent = { action: 'profile.delete', target: name };
      if (
        !(await audited(store, caller, event, ({ db }) => deleteProfile(db, caller.teamId, name)))
      ) {
        throw noSuchProfile(name);
      }
      return { status: 200, body: { message: 'profile deleted' } };
    }),
  ];
}
