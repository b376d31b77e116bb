/** A scanner types a whole code and Enter in far less time than this between two keys. */
const PAUSE_MILLISECONDS = 1000;
const SHORTEST_CODE = 5;

/** A key listener that hears a barcode scanner, which acts as a keyboard, wherever no field has the focus. */
export function scannerListener(onscan: (code: string) => void): (event: KeyboardEvent) => void {
  let [typed, last] = ['', 0];
  return (event) => {
    const isInField =
      event.target instanceof Element && event.target.matches('input.control, .control input, textarea');
    if (isInField || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.timeStamp - last > PAUSE_MILLISECONDS) typed = '';
    last = event.timeStamp;
    if (/^[0-9a-z]$/i.test(event.key)) typed += event.key;
    if (event.key !== 'Enter') return;
    if (typed.length >= SHORTEST_CODE) {
      event.preventDefault();
      onscan(typed);
    }
    typed = '';
  };
}
