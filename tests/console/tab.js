/** A tab that adds to `mishaps` each script error, alert, breach of the policy and foreign request. */
export async function openWatchedTab(browser, origin, mishaps) {
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on('dialog', (dialog) => mishaps.push(dialog.message()) && dialog.dismiss());
  page.on('request', (sent) => sent.url().startsWith(`${origin}/`) || mishaps.push(sent.url()));
  await page.exposeFunction('report', (text) => mishaps.push(text));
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
