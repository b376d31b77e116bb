import { cpSync, existsSync, lstatSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './project.mjs';

// To install from a git URL, npm prepares a temporary clone with a second `npm install`. In a global install that one
// is global too: it sets aside the folder that the first is filling, and links the clone, soon deleted, in its place.

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix = '' } = process.env;
const packages = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
const installed = join(packages, 'retazo');

if (isGlobal === 'true' && basename(ROOT).startsWith('git-clone') && isLinkToClone()) {
  const setAside = readdirSync(packages).find((name) => /^\.retazo-\w{8}$/.test(name));
  if (setAside) {
    unlinkSync(installed);
    renameSync(join(packages, setAside), installed);
    // What the first install unpacked through the link in the meantime.
    const strays = join(ROOT, 'node_modules');
    if (existsSync(strays)) cpSync(strays, join(installed, 'node_modules'), { recursive: true });
  }
}

/** @returns {boolean} */
function isLinkToClone() {
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  return isLink && realpathSync(installed) === realpathSync(ROOT);
}
