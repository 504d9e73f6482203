import { join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { findProgram } from '../../server/sandbox/programs.ts';
import { writePrivateFile } from '../../server/sandbox/secrets.ts';
import { unpackPackages } from '../../server/sandbox/system-packages.ts';

/** The headless shell is the same engine without the browser around it, and takes far less CPU. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

const ADVICE = `Install Chromium, or set CHROMIUM to the path of a Chromium or Chrome:
  Debian:  sudo apt-get install chromium
  Ubuntu:  sudo snap install chromium
  Fedora:  sudo dnf install chromium`;

export async function launchChromium(): Promise<Browser> {
  const installed = process.env.CHROMIUM || NAMES.map(findProgram).find(Boolean);
  return chromium.launch({
    ...(installed ? { executablePath: installed } : await unpackChromium()),
    args: ['--disable-gpu', '--disable-quic'],
  });
}

async function unpackChromium(): Promise<LaunchOptions> {
  const { root, env } = await unpackPackages(
    ['chromium', 'chromium-common', 'fonts-liberation'],
    ADVICE,
  );
  // A machine with no browser may have no fonts either, and then no text is drawn.
  const fonts = join(root, 'fonts.conf');
  writePrivateFile(
    fonts,
    '<fontconfig><dir prefix="relative">usr/share/fonts</dir>' +
      '<cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
  );
  return {
    executablePath: join(root, 'usr/lib/chromium/chromium'),
    env: { ...env, FONTCONFIG_FILE: fonts },
  };
}
