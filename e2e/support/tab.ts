import type { BrowserContextOptions, Page } from 'playwright-core';

export type Gestures = ReturnType<typeof gesturesOn>;
export type Screen = keyof typeof SCREENS;

/** A person or an operator of the testbed. */
export interface Someone {
  login: string;
  password: string;
  code?: () => string | Promise<string>;
}

export const SCREENS = {
  desktop: { width: 1280, height: 800 },
  phone: { width: 375, height: 740 },
};

/** A browser as it is set up in Brazil. */
export function browserSettings(
  baseURL: string,
  screen: Screen = 'desktop',
): BrowserContextOptions {
  return {
    baseURL,
    viewport: SCREENS[screen],
    locale: 'pt-BR',
    timezoneId: 'America/Sao_Paulo',
    reducedMotion: 'reduce',
  };
}

/** What a person does on a page, by the roles and labels that a screen reader would give them. */
export function gesturesOn(page: Page) {
  type Name = string | RegExp;
  const find = (role: Parameters<Page['getByRole']>[0], name: Name) =>
    page.getByRole(role, { name, exact: true });
  const field = (label: Name) => find('textbox', label).or(find('searchbox', label));
  const press = (name: Name) => find('button', name).click();

  async function fill(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await field(label).fill(value);
  }

  return {
    page,
    find,
    field,
    fill,
    press,
    follow: (name: Name) => find('link', name).click(),

    /** Waits until the text, or a part of it, is on screen. */
    sees: (text: Name) => page.getByText(text).filter({ visible: true }).first().waitFor(),

    /** Chooses from a list, typing `search` first where the list is found by typing. */
    async choose(label: string, option: Name, search?: string): Promise<void> {
      const list = page.getByRole('combobox', { name: label });
      await (search ? list.fill(search) : list.click());
      await page.getByRole('option', { name: option }).click();
    },

    /** Confirms the open dialog, and waits for it to close. */
    async confirm(name: Name): Promise<void> {
      const dialog = page.getByRole('dialog');
      await dialog.getByRole('button', { name, exact: true }).click();
      await dialog.waitFor({ state: 'detached' });
    },

    async signIn({ login, password, code }: Someone): Promise<void> {
      await fill({ Login: login, Senha: password });
      if (code) await fill({ 'Código do autenticador': await code() });
      await press('Entrar');
      await find('button', /^Menu de /).waitFor();
    },
  };
}
