const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** `npx` and `npm run` repeat the signal that the terminal has just sent. */
const ECHO_MS = 300;

/**
 * Calls `stop` on the first Ctrl-C or request to end. A later one finds no listener, and ends the process.
 * Returns a function that stops listening.
 */
export function onInterrupt(stop: () => void): () => void {
  let isHeard = false;
  const forget = (): void => SIGNALS.forEach((signal) => process.off(signal, hear));
  function hear(): void {
    if (isHeard) return;
    isHeard = true;
    setTimeout(forget, ECHO_MS).unref();
    stop();
  }
  for (const signal of SIGNALS) process.on(signal, hear);
  return () => void (isHeard || forget());
}
