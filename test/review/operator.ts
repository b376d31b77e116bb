import { expect } from 'vitest';
import { framing, toScreen } from '../../renderer/canvas/camera.ts';
import { dropFiles, openApplication, savedFile } from '../support/browser.ts';

/** The application with a job open, and what an operator does on its layout. `bounds` are those of the stock in view. */
export async function openJob(job, bounds, options = {}) {
  const application = await openApplication(options);
  const { page } = application;
  await page.locator('main h1').waitFor();
  await dropFiles(page, { 'order.retazo': JSON.stringify(job) });
  const canvas = page.getByRole('application');
  const button = (name) => page.getByRole('button', { name, exact: true });

  /** Where a point of the layout is on the page, while the view shows all of it. */
  async function spot(point) {
    const box = await canvas.boundingBox();
    const [x, y] = toScreen(framing(bounds, box.width, box.height), point);
    return [box.x + x, box.y + y];
  }

  /** Leaves the mouse button down. */
  async function pull(from, ...way) {
    await page.mouse.move(...(await spot(from)));
    await page.mouse.down();
    for (const point of way) await page.mouse.move(...(await spot(point)), { steps: 2 });
  }

  return {
    ...application,
    canvas,
    button,
    spot,
    pull,
    see: (text) => page.getByText(text).first().waitFor(),
    tap: async (point) => page.mouse.click(...(await spot(point))),
    saved: async () => JSON.parse((await savedFile(page, () => page.keyboard.press('Control+s'))).text),
  };
}

/** Within a pixel or two of the view. */
export const about = (x, y) => ({ x: expect.closeTo(x, -0.7), y: expect.closeTo(y, -0.7) });

/** The colour of a pixel of the canvas, as red, green, blue and opacity. */
export function pixelAt(canvas, [x, y]) {
  const read = (element, [pageX, pageY]) => {
    const { left, top } = element.getBoundingClientRect();
    return [...element.getContext('2d').getImageData(pageX - left, pageY - top, 1, 1).data];
  };
  return canvas.locator('canvas').evaluate(read, [x, y]);
}
