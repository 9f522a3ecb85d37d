import { AxeBuilder } from '@axe-core/playwright';
import { expect } from 'vitest';
import { startBrowser } from '../../scripts/browser.js';
import { atFileEnd } from '../support/clean-up.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Gives a function that opens a browser window on a server. */
export async function browse(url) {
  const browser = await startBrowser();
  atFileEnd(() => browser.close());
  return async (options = {}) => {
    const context = await browser.newContext({ baseURL: url, locale: 'nl', ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(30_000);
    const faults = [];
    // Chromium logs the status of an error page itself, which is no fault of that page.
    page.on(
      'console',
      (line) => line.type() === 'error' && !/status of 4/.test(line.text()) && faults.push(line.text()),
    );
    page.on('response', (one) => one.status() >= 400 && !one.request().isNavigationRequest() && faults.push(one.url()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    page.on('request', (one) => one.url().startsWith(url) || faults.push(one.url()));

    /** Holds the page that is open to WCAG 2.2 AA, and to the width of its window. */
    async function check() {
      await page.waitForLoadState();
      // axe is a script.
      if (options.javaScriptEnabled !== false) {
        const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
        expect(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
          page.url(),
        ).toEqual([]);
        expect(
          await page.evaluate('document.documentElement.scrollWidth - innerWidth'),
          page.url(),
        ).toBeLessThanOrEqual(0);
      }
      expect(faults).toEqual([]);
    }

    async function follow(role, name, within = 'main') {
      await Promise.all([page.waitForEvent('load'), page.locator(within).getByRole(role, { name }).first().click()]);
      await check();
    }
    const visit = async (path) => [await page.goto(path), await check()][0];
    const text = (selector) => page.locator(selector).allInnerTexts();
    return { page, check, follow, visit, text };
  };
}
