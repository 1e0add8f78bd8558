import type { ReactNode } from 'react';
import { useRead, type Answer } from '../session/session.ts';
import { formatCount, formatUsd, repoName } from '../ui/format.ts';
import { Loaded } from '../ui/page.tsx';
import { Bars, Columns } from './charts.tsx';
import { Panel } from './panel.tsx';

const SHOWN_REPOSITORIES = 5;

export function SpendPanel({ overview }: { overview: Answer<'getOverview'> }): ReactNode {
  const { outcomes, monthly_budget_usd: budget, budget_left_usd: left = 0 } = overview;
  const days = outcomes.map(({ day }) => day);
  const query = useRead(
    ['spend', days[0]],
    (client) => {
      const by = (group_by: string): Promise<Answer<'getUsage'>> =>
        client.getUsage({ query: { from: days[0], group_by, limit: 10_000 } });
      return Promise.all([by('day'), by('repository')]);
    },
    { pollMs: 15_000 },
  );
  return (
    <Loaded query={query}>
      {([{ usage, totals }, byRepository]) => {
        const values = days.map((day) => usage.find((row) => row.day === day)?.cost_usd ?? 0);
        const costliest = byRepository.usage
          .toSorted((a, b) => b.cost_usd - a.cost_usd)
          .slice(0, SHOWN_REPOSITORIES)
          .map(({ repository = '', cost_usd: value }) => ({
            label: repoName(repository),
            value,
            text: formatUsd(value),
            tone: 'plain' as const,
          }));
        return (
          <Panel
            title="Spend"
            figure={formatUsd(totals.cost_usd)}
            note={`for ${formatCount(totals.input_tokens + totals.output_tokens)} tokens`}
          >
            <Columns
              label="Spend by day"
              days={days}
              series={[{ label: 'Model cost', tone: 'busy', values }]}
              format={formatUsd}
              minTop={0.02}
            />
            {costliest.length > 0 && <Bars bars={costliest} scale={totals.cost_usd} />}
            {budget !== undefined && (
              <Bars
                scale={budget}
                bars={[
                  {
                    label: 'This month’s budget',
                    value: budget - left,
                    text: `${formatUsd(budget - left)} of ${formatUsd(budget)}`,
                    tone: left > 0 ? 'good' : 'bad',
                  },
                ]}
              />
            )}
          </Panel>
        );
      }}
    </Loaded>
  );
}
