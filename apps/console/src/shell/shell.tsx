import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { GATEWAY_URL } from '../addresses.ts';
import { Select } from '../forms/fields.tsx';
import { useRead, useSession } from '../session/session.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { Callout } from '../ui/callout.tsx';
import { ExternalLink } from '../ui/external-link.tsx';
import { Brand } from './brand.tsx';
import { Theme, applyTheme, loadTheme } from './theme.ts';

const SECTIONS = {
  Work: { Overview: '/', Tasks: '/tasks', Runs: '/runs' },
  Automation: {
    Workflows: '/workflows',
    Schedules: '/schedules',
    Triggers: '/triggers',
    Webhooks: '/webhooks',
  },
  Settings: { Keys: '/keys', Tools: '/tools', Teams: '/teams' },
};

function TeamChoice(): ReactNode {
  const { team, isAdmin, canWrite, actAs } = useSession();
  const [location, navigate] = useLocation();
  const { data } = useRead(['teams'], (client) => client.listTeams(), { isEnabled: isAdmin });
  if (!isAdmin)
    return (
      <p className="muted">
        Team <strong>{team}</strong>
        {!canWrite && ' (read only)'}
      </p>
    );
  return (
    <Select
      label="Team"
      value={team}
      options={data?.teams.map(({ name }) => name) ?? [team]}
      onChange={({ target }) => {
        // Go back to the list, because one team's task or run does not exist for another team.
        navigate(`/${location.split('/')[1] ?? ''}`);
        actAs(target.value);
      }}
    />
  );
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const { signOut } = useSession();
  const [location] = useLocation();
  const [isMenuOpen, setMenuOpen] = useState(false);
  const section = `/${location.split('/')[1] ?? ''}`;
  const crashed = (
    <Callout tone="bad">This page could not be drawn. Reload it, or open another.</Callout>
  );
  return (
    <div className="shell">
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <header className="sidebar">
        <Brand />
        <button
          className="menu-button"
          aria-expanded={isMenuOpen}
          onClick={() => setMenuOpen(!isMenuOpen)}
        >
          Menu
        </button>
        <div className="menu">
          <nav aria-label="Main">
            {Object.entries(SECTIONS).map(([title, links]) => (
              <div key={title}>
                <p className="eyebrow">{title}</p>
                {Object.entries(links).map(([label, href]) => (
                  <Link
                    key={href}
                    href={href}
                    aria-current={href === section ? 'page' : undefined}
                    onClick={() => setMenuOpen(false)}
                  >
                    {label}
                  </Link>
                ))}
              </div>
            ))}
          </nav>
          <div className="account">
            <TeamChoice />
            <Select
              label="Theme"
              defaultValue={loadTheme()}
              options={{ system: 'System', light: 'Light', dark: 'Dark' }}
              onChange={({ target }) => applyTheme(Theme.parse(target.value))}
            />
            <div className="row spread">
              <ExternalLink href={`${GATEWAY_URL}/api/docs`}>API docs</ExternalLink>
              <button className="quiet" onClick={() => signOut()}>
                Sign out
              </button>
            </div>
          </div>
        </div>
      </header>
      <main id="main" tabIndex={-1}>
        <ErrorBoundary key={section} fallback={crashed}>
          {children}
        </ErrorBoundary>
      </main>
    </div>
  );
}
