import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';

const MARK = 'RETAZO_RESTARTED';
const IS_WINDOWS = process.platform === 'win32';

/** @type {NodeJS.Signals[]} */
const RELAYED = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGWINCH', 'SIGCONT'];

/** `npm run` and `npx` repeat a signal that the terminal has just sent to all of us. No hand is this quick. */
const ECHO_MS = 100;

/**
 * Runs a Node.js program in this one's stead: with its terminal and its signals, and ending as it ends.
 * @param {string} node
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function handOver(node, args) {
  // A process group of its own keeps the terminal's Ctrl-C from it, so that it gets only the one that we relay.
  const child = spawn(node, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    detached: !IS_WINDOWS,
    env: { ...process.env, [MARK]: '1' },
  });
  // A Windows console gives Ctrl-C to both of us, and a relayed signal would kill outright.
  if (IS_WINDOWS) process.on('SIGINT', () => undefined);
  else relaySignals(child);

  /** @type {unknown[]} */
  const [status, signal] = await once(child, 'exit');
  if (typeof status === 'number') process.exit(status);
  const name = /** @type {NodeJS.Signals} */ (signal);
  process.removeAllListeners(name).kill(process.pid, name);
  process.exit(128 + constants.signals[name]);
}

/**
 * @param {import('node:child_process').ChildProcess} child
 * @returns {void}
 */
function relaySignals(child) {
  for (const signal of RELAYED) {
    let last = -Infinity;
    process.on(signal, () => {
      if (performance.now() - last < ECHO_MS) return;
      last = performance.now();
      child.kill(signal);
    });
  }
  process.on('SIGTSTP', () => {
    child.kill('SIGSTOP');
    process.kill(process.pid, 'SIGSTOP');
  });
}

/**
 * In a program that was handed over to, makes it die when the launcher is killed outright.
 * @returns {boolean} Whether it was handed over to.
 */
export function endWithLauncher() {
  if (!process.env[MARK]) return false;
  Reflect.deleteProperty(process.env, MARK);
  const die = () => process.kill(process.pid, 'SIGKILL');
  if (!process.connected) die();
  process.once('disconnect', die);
  process.channel?.unref();
  return true;
}
