import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.ts';
import { browserSettings, gesturesOn, type Screen, type Someone } from './tab.ts';

export type Tab = ReturnType<typeof tabOn>;

interface TabOptions {
  path?: string;
  screen?: Screen;
}

const SCREENSHOTS = join(import.meta.dirname, '../../node_modules/.cache/screenshots');
const WCAG_21_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];

/**
 * One Chromium for a test file. Each tab has its own cookies and closes with its test, which fails
 * if the page logged an error or asked anything of another host.
 */
export async function startBrowser({ url }: { url: string }) {
  const chromium = await launchChromium();

  async function open({ path = '/', screen }: TabOptions = {}): Promise<Tab> {
    const context = await chromium.newContext(browserSettings(url, screen));
    context.setDefaultTimeout(20_000);
    const faults: string[] = [];
    context.on('console', (line) => {
      // Chromium itself logs each request of a test that has cut the connection.
      if (line.type() === 'error' && !line.text().includes('ERR_INTERNET_DISCONNECTED'))
        faults.push(line.text());
    });
    context.on('weberror', (thrown) => faults.push(String(thrown.error().stack)));
    await context.route(
      ({ origin }) => origin !== new URL(url).origin,
      (route) => {
        faults.push(`Request to another host: ${route.request().url()}`);
        return route.abort();
      },
    );

    const tab = tabOn(await context.newPage());
    onTestFinished(async ({ task }) => {
      if (task.result?.state === 'fail') {
        console.error(
          `${tab.page.url()}: ${await tab.screenshot(`failed-${crypto.randomUUID()}`)}`,
        );
      }
      await context.close();
      expect(faults).toEqual([]);
    });
    await tab.page.goto(path);
    return tab;
  }

  async function openAs(who: Someone, options?: TabOptions): Promise<Tab> {
    const tab = await open(options);
    await tab.signIn(who);
    return tab;
  }

  return { open, openAs, close: () => chromium.close() };
}

function tabOn(page: Page) {
  return {
    ...gesturesOn(page),

    /**
     * Changes the system's theme and waits for the page to follow. The page hears of it a frame later,
     * and only then starts the colour transitions that `expectAccessible` waits out.
     */
    async useColorScheme(colorScheme: 'light' | 'dark'): Promise<void> {
      await page.emulateMedia({ colorScheme });
      await page.locator(`html.${colorScheme}`).waitFor();
    },

    /** WCAG 2.1 AA as far as axe can tell, and no scrolling sideways. */
    async expectAccessible(): Promise<void> {
      // Half-way through a fade, text has less contrast than it will.
      await expect.poll(() => page.evaluate('document.getAnimations().length')).toBe(0);
      // The legacy mode differs only for frames, and saves opening a second page.
      const axe = new AxeBuilder({ page }).setLegacyMode().withTags(WCAG_21_AA);
      const { violations } = await axe.analyze();
      const found = violations.flatMap(({ help, nodes }) => nodes.map((at) => [help, at.html]));
      expect(found, page.url()).toEqual([]);
      expect(
        await page.evaluate('document.documentElement.scrollWidth - innerWidth'),
        page.url(),
      ).toBe(0);
    },

    /** Saves a picture of the whole page, and gives its path. */
    async screenshot(name: string): Promise<string> {
      const path = join(SCREENSHOTS, `${name}.png`);
      await page.screenshot({ path, fullPage: true, animations: 'disabled' });
      return path;
    },
  };
}
