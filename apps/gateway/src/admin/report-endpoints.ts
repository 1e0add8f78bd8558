import { routes } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { listAudit, reportUsage, type Store } from '@codeforge/store';
import { TEAM_HEADER, getVisibleTeamId } from '../http/authenticate.ts';
import { implement, type Endpoint, type Input } from '../http/endpoint.ts';

type Report = typeof routes.getUsage | typeof routes.listAudit;

export function reportEndpoints({ db }: Store): Endpoint[] {
  /**
   * Returns undefined for "all teams", which only the admin gets, and only when the request names
   * no team.
   */
  async function chooseTeamId({
    caller,
    query,
    request,
  }: Input<Report>): Promise<string | undefined> {
    if (query.team) return getVisibleTeamId(db, caller, query.team);
    return caller.isAdmin && !request.get(TEAM_HEADER) ? undefined : caller.teamId;
  }

  return [
    implement(routes.getUsage, async (input) => {
      const { group_by: groups, ...filter } = input.query;
      if (filter.from && filter.to && filter.to < filter.from) {
        throw invalidField('to', 'must not be before `from`');
      }
      const teamId = await chooseTeamId(input);
      const { rows, totals, total } = await reportUsage(db, { ...filter, groups, teamId });
      return { status: 200, body: { usage: rows, totals, total } };
    }),

    implement(routes.listAudit, async (input) => {
      const teamId = await chooseTeamId(input);
      const { rows, total } = await listAudit(db, { ...input.query, teamId });
      const entries = rows.map(({ id, actor, teamName, action, target, details, createdAt }) => ({
        id,
        actor,
        team: teamName ?? undefined,
        action,
        target,
        details: details ?? undefined,
        created_at: createdAt.toISOString(),
      }));
      return { status: 200, body: { entries, total } };
    }),
  ];
}
