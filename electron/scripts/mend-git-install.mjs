import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './project.mjs';

// To install globally from a git URL, npm prepares a temporary clone with a second, mistakenly global, `npm install`.
// That leaves a link to the clone where the package is about to be unpacked, and the clone is then deleted.

const {
  npm_config_global: isGlobal,
  npm_config_global_prefix: prefix,
  _PACOTE_NO_PREPARE_: isSecondInstall,
} = process.env;

if (isGlobal === 'true' && prefix && !isSecondInstall && basename(ROOT).startsWith('git-clone')) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/retazo');
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && realpathSync(installed) === realpathSync(ROOT)) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
