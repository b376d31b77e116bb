import { expect } from 'vitest';
import { expectAccessible, savedFile, screenshot } from '../support/browser.ts';

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const press = (scope, name) => button(scope, name).click();
export const dialog = (page) => page.getByRole('dialog').last();
export const goTo = (page, name) => press(page.getByRole('navigation'), name);
export const see = (scope, text) => scope.getByText(text).first().waitFor();

export async function type(scope, label, text) {
  await field(scope, label).fill(text);
  await field(scope, label).blur();
}

/** Fills fields from the one that has the focus on, with Tab between them and Enter at the end. */
export async function keyIn(page, ...texts) {
  for (const [index, text] of texts.entries()) {
    await page.keyboard.type(text);
    await page.keyboard.press(index < texts.length - 1 ? 'Tab' : 'Enter');
  }
}

/** The open job, as Save writes it. */
export async function save(page) {
  const { text } = await savedFile(page, () => press(page.getByRole('banner'), 'Save'));
  await see(page.getByRole('banner'), /^Saved/);
  return JSON.parse(text);
}

/** Nothing on the screen is inaccessible, and no control is cut off or scrolled away sideways. */
export async function inspect(page, name) {
  await screenshot(page, name);
  await expectAccessible(page);
  const cutOff = await page.evaluate(() =>
    [...document.querySelectorAll('button, input, select')]
      .filter((control) => control.checkVisibility())
      .filter((control) => {
        const { left, right } = control.getBoundingClientRect();
        return left < 0 || right > innerWidth;
      })
      .map((control) => control.outerHTML),
  );
  expect(cutOff, name).toEqual([]);
}

export async function addMachine(page, cutter) {
  await type(dialog(page), 'Name', 'Table 1');
  await type(dialog(page), 'Address', cutter.address);
  await press(dialog(page), 'Add');
}
