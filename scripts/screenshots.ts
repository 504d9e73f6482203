import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../e2e/support/chromium.ts';
import { guarita, readyDemo, ROOT } from '../e2e/support/command-line.ts';
import { browserSettings, gesturesOn, type Gestures } from '../e2e/support/tab.ts';
import { removeFolder, temporaryFolder } from '../e2e/support/temporary-folder.ts';
import { freePort } from '../server/sandbox/ports.ts';
import { build } from './set-up.js';

interface Shot {
  /** The picture is docs/images/NAME.png. */
  name: string;
  /** The demo persona, as the sign-in page names it. */
  as: string;
  /** Goes from the home page to what the picture shows, and waits for it. */
  reach: (tab: Gestures) => Promise<void>;
}

const PICTURE = { width: 1280, height: 672 };

function menu(entry: string, shown: string | RegExp): Shot['reach'] {
  return async (tab) => {
    await tab.page.getByRole('navigation').getByRole('link', { name: entry, exact: true }).click();
    await tab.find('heading', entry).waitFor();
    await tab.sees(shown);
  };
}

/** Taken in this order on one demo, so a shot may show what an earlier one did. */
const SHOTS: Shot[] = [
  {
    name: 'block-receipt',
    as: 'Atendimento',
    async reach(tab) {
      await tab.fill({ 'Buscar conta': 'conceicao' });
      await tab
        .find('button', /^Bloquear: /)
        .first()
        .click();
      await tab.find('radio', 'Furto').check();
      await tab.fill({
        'Observação ou nº do chamado (opcional)': 'Notebook furtado, chamado 4711',
      });
      await tab.press('Bloquear agora');
      await tab.sees(/^Bloqueio comprovado em/);
    },
  },
  {
    name: 'account',
    as: 'Atendimento',
    async reach(tab) {
      await tab.find('region', 'Aguardando recuperação').getByRole('link').first().click();
      await tab.find('region', 'Histórico').getByRole('listitem').first().waitFor();
    },
  },
  {
    name: 'contract',
    as: 'Gestor Cadastral',
    async reach(tab) {
      await tab.follow('Contratos');
      await tab.follow(/^Limpeza/);
      await tab
        .find('region', /^Pessoas/)
        .getByRole('listitem')
        .first()
        .waitFor();
    },
  },
  {
    name: 'access-request',
    as: 'Gestor do sistema',
    async reach(tab) {
      await tab.find('region', 'Pedidos a decidir').getByRole('link').first().click();
      await tab.sees('O que a pessoa já tem');
    },
  },
  {
    name: 'security-home',
    as: 'Segurança da Informação',
    reach: (tab) => tab.sees('Ver na lista'),
  },
  { name: 'compliance', as: 'Auditoria', reach: menu('Conformidade', /^Art. 4/) },
  { name: 'audit', as: 'Auditoria', reach: menu('Auditoria', /^nº /) },
  { name: 'catalogue', as: 'Administração do Guarita', reach: menu('Catálogo', 'Perícias') },
  { name: 'my-account', as: 'Servidora sem papel', reach: (tab) => tab.sees('Prazo para troca') },
];

async function take({ name, as, reach }: Shot, browser: Browser, url: string): Promise<void> {
  const page = await browser.newPage({ ...browserSettings(url), viewport: PICTURE });
  const tab = gesturesOn(page);
  await page.goto('/');
  await tab.press(new RegExp(`^${as}`));
  await reach(tab);
  await page.waitForFunction('!document.querySelector(".MuiCircularProgress-root")');
  await page.mouse.move(0, 0);
  const path = join('docs/images', `${name}.png`);
  await page.screenshot({ path: join(ROOT, path), animations: 'disabled' });
  await page.close();
  console.log(path);
}

await build();
const dataDir = temporaryFolder();
const port = await freePort();
const demo = guarita(['demo', `--port=${port}`, `--data=${dataDir}`, '--accounts=2000']);
let browser: Browser | undefined;
try {
  const { url } = await readyDemo(demo, dataDir, port);
  browser = await launchChromium();
  for (const shot of SHOTS) await take(shot, browser, url);
} finally {
  await browser?.close();
  await demo.stop();
  removeFolder(dataDir);
}
