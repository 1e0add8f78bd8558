export type CheckResult =
  | { status: 'ok'; detail: string }
  | { status: 'skipped' | 'warning' | 'failed'; detail: string; remedy: string };

export type Check = CheckResult & { name: string };

export const ok = (detail: string): CheckResult => ({ status: 'ok', detail });

export const skipped = (detail: string, remedy: string): CheckResult => ({
  status: 'skipped',
  detail,
  remedy,
});

export const warning = (detail: string, remedy: string): CheckResult => ({
  status: 'warning',
  detail,
  remedy,
});

export const failed = (detail: string, remedy: string): CheckResult => ({
  status: 'failed',
  detail,
  remedy,
});
