import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseLength, parseNumber, UNITS } from '../../renderer/language/parse.ts';

describe.each(['en', 'es'])('a number typed in %s', (language) => {
  test.each([
    ['12,5', 12.5],
    [' 12.5 ', 12.5],
    [',5', 0.5],
    ['7.', 7],
    ['-3', -3],
    ['0,125', 0.125],
    ['0.125', 0.125],
    ['1,250.5', 1250.5],
    ['1.250,5', 1250.5],
    ['1\u00a0250', 1250],
    ['1.000.000', 1e6],
    ['3/4', 0.75],
    ['1 3/8', 1.375],
    ['1-1/2', 1.5],
  ])('%s is %d', (text, value) => expect(parseNumber(text, language)).toBe(value));

  test.each(['', 'abc', '1e3', '0x10', '1,2,3', '12 5', '1/0', 'Infinity', '--1'])('"%s" is refused', (text) =>
    expect(() => parseNumber(text, language)).toThrow('Type a number'),
  );

  test('is read back as a field writes it', () => {
    fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), (thousandths) => {
        const written = (thousandths / 1000).toLocaleString(language, { useGrouping: false });
        expect(parseNumber(written, language)).toBe(thousandths / 1000);
      }),
    );
  });
});

test('a separator that may mean thousands is never guessed', () => {
  expect(() => parseNumber('1,500', 'en')).toThrow('Type 1500 or 1.5');
  expect(() => parseNumber('1.500', 'es')).toThrow('Type 1500 or 1.5');
  expect([parseNumber('1.500', 'en'), parseNumber('1,500', 'es')]).toEqual([1.5, 1.5]);
});

test('a length takes the unit of its field, unless one is typed', () => {
  expect(parseLength('48', UNITS.in, 'en')).toBe(1219.2);
  expect(parseLength('2,4 m', UNITS.in, 'es')).toBe(2400);
  expect(parseLength('35CM', UNITS.mm, 'en')).toBe(350);
  expect(parseLength('1 1/2"', UNITS.mm, 'en')).toBe(38.1);
  expect(() => parseLength('3 km', UNITS.mm, 'en')).toThrow('Type a number');
});
