import { execFileSync } from 'node:child_process';
import { CHECKOUT, cleanEnv } from '@codeforge/testkit';

export function buildConsole() {
  execFileSync(process.execPath, [`${CHECKOUT}/scripts/package/build-console.ts`], {
    env: cleanEnv(),
  });
}

/** Opens a tab that adds script errors, dialogs, CSP violations and cross-origin requests to `problems`. */
export async function openWatchedTab(browser, origin, problems) {
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on('request', (sent) => sent.url().startsWith(`${origin}/`) || problems.push(sent.url()));
  await page.exposeFunction('report', (text) => problems.push(text));
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (e) => report(e.violatedDirective))`,
  );
  return page;
}

export async function tabTo(target) {
  for (let presses = 0; presses < 40; presses++) {
    await target.page().keyboard.press('Tab');
    if (await target.evaluate((element) => element.matches(':focus-visible'))) return;
  }
  throw new Error('the keyboard does not reach it');
}

export const PAGES = [
  'Overview',
  'Tasks',
  'Runs',
  'Workflows',
  'Schedules',
  'Triggers',
  'Webhooks',
  'Keys',
  'Tools',
  'Teams',
];

/** Returns functions that find and use a page's controls by their accessible names. */
export function controlsOf(getPage) {
  const role = (kind, name) => getPage().getByRole(kind, { name, exact: typeof name === 'string' });
  const press = (name) => role('button', name).click();
  const follow = (name) => role('link', name).click();
  const field = (label) =>
    getPage().getByLabel(label, { exact: true }).filter({ visible: true }).last();
  const see = (text) => getPage().getByText(text).filter({ visible: true }).first().waitFor();
  const status = (text) => role('status', 'Status').getByText(text).waitFor();

  async function signIn(token) {
    await field('Token').fill(token);
    await getPage().keyboard.press('Enter');
  }

  return { role, press, follow, field, see, status, signIn };
}
