import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from '../hosts/loopback/find-browser.mjs';

/** Independent readers of what Retazo writes, by Debian package. Their tests are skipped where they are absent. */
const CHECKERS = {
  hp2xx: '/usr/bin/hp2xx',
  'poppler-utils': '/usr/bin/pdftotext',
  'python3-ezdxf': '/usr/lib/python3/dist-packages/ezdxf',
  'python3-shapely': '/usr/lib/python3/dist-packages/shapely',
};

/** Chromium without the toolbars, which take seconds of processor time to build for each test. */
const HEADLESS_SHELL = '/usr/bin/chromium-headless-shell';

/** @returns {string | undefined} */
export function testBrowser() {
  return !process.env.RETAZO_BROWSER && existsSync(HEADLESS_SHELL) ? HEADLESS_SHELL : findBrowser();
}

/**
 * Installs a browser and the checkers where it may, and otherwise says what to install.
 * @returns {void}
 */
export function installTestTools() {
  const wanted = [...(findBrowser() ? [] : ['chromium', 'chromium-headless-shell']), ...missingCheckers()];
  if (wanted.length > 0 && process.getuid?.() === 0 && existsSync('/usr/bin/apt-get')) {
    console.error(`Installing ${wanted.join(', ')} for the tests…`);
    apt(['update']);
    // One package that cannot be had must not keep the browser away.
    if (!apt(['install', ...wanted])) wanted.forEach((name) => apt(['install', name]));
  }
  if (missingCheckers().length > 0) console.error(`Some tests are skipped without ${missingCheckers().join(', ')}.`);
  if (testBrowser()) return;
  throw new Error(
    'the tests need a browser. Install Chromium, Chrome or Edge (on Debian: sudo apt-get install chromium), or set RETAZO_BROWSER to its path.',
  );
}

/** @returns {string[]} */
function missingCheckers() {
  return Object.entries(CHECKERS).flatMap(([name, path]) => (existsSync(path) ? [] : name));
}

/**
 * @param {string[]} args
 * @returns {boolean}
 */
function apt(args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const flags = ['-qq', '--yes', '--no-install-recommends'];
  return spawnSync('/usr/bin/apt-get', [...flags, ...args], { env, stdio: ['ignore', 'ignore', 2] }).status === 0;
}
