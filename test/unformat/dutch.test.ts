import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compilePattern, type FieldValue } from '../../src/unformat/pattern.js';

/** What the type gives alone, after a lazy field and after a greedy one: the last finds any tail that passes as whole. */
function readings(type: string, text: string): (FieldValue | undefined)[] {
  return ['', '{}', '{:param_value}'].map(
    (lead) => compilePattern(`${lead}{v:${type}}`).search(`is ${text} per jaar`)?.v,
  );
}

describe('bedrag', () => {
  it.each<[string, FieldValue]>([
    ['1.347,06', 1347.06],
    ['59.782', 59782],
    ['345,99', 345.99],
    ['12', 12],
    ['0,5', 0.5],
    ['1,347', 1.347],
    ['1.250.000.', 1250000],
    ['(12),', 12],
    ['1,5%', 1.5],
    ...['-', '--', '–', '—', '='].map((mark): [string, number] => [`1.200,${mark}`, 1200]),
    ['€12', 12],
    ['EUR12', 12],
    ['€\u00a022\u202f500', 22500],
    ['10 000', 10000],
    ['€ 1,1 miljoen', 1100000],
    ['2 mld.', 2000000000],
    ['+12', 12],
    ['-0,00', 0],
    ['– € 12', 12],
    ['- 12', 12],
    ...[
      '-12,50',
      '−12,50',
      '€ –12,50',
      '€-12,50',
      '-€ 12,50',
      '− € 12,50',
      '-/- 12,50',
      '€ -/- 12,50',
      '-/- € 12,50',
    ].map((text): [string, number] => [text, -12.5]),
    ['9.007.199.254.740.991', 9007199254740991],
    ['9.007.199.254.740.993', '9007199254740993'],
    ['-1.234.567.890.123.456,78', '-1234567890123456.78'],
  ])('reads %s', (text, value) => {
    expect(readings('bedrag', text)).toEqual([value, value, value]);
  });

  it.each([
    ...['1.5', '1.34', '1.3470', '1234.567', '0.500', '1,347.06', '1,2,3', ',50', '007', "1'200", '1.\u200b200'],
    ...['2 500', '€ 1.200 500', '12a', 'B12', '10²', '12½', '12 ½', '1 1/2', '1e+5', '8:36', '2025-07-01', '10–20'],
    ...['12-', '1,-5', '--12', '− 12', '€ - 12', '-€ -12', '€ 10-€ 20', '5 million', '3 honderdduizend'],
  ])('finds no amount in %s', (text) => {
    expect(readings('bedrag', text)).toEqual([undefined, undefined, undefined]);
  });

  it.each([
    ['{v:bedrag},{}', '1.347,06'],
    ['{v:bedrag}.{}', '1.347'],
    ['1.{v:bedrag}', '1.347'],
    ['-{v:bedrag}', '-12'],
    ['{v:bedrag} {}0', '€ 10 000'],
    ['{v:bedrag} miljoen', '2 miljoen'],
  ])('gives %s no part of %s', (pattern, text) => {
    expect(compilePattern(pattern).search(text)).toBeUndefined();
  });

  it('keeps neighbouring amounts apart', () => {
    const pattern = compilePattern('{a:bedrag} {} {b:bedrag} {c:bedrag}');
    expect(pattern.search('€ 1.200,– of 345,99 500,10')).toEqual({ a: 1200, b: 345.99, c: 500.1 });
  });

  it('reads back any amount in cents', () => {
    const cents = fc.integer({ min: -1e11, max: 1e11 });
    fc.assert(
      fc.property(cents, fc.constantFrom('.', ' ', ''), (amount, mark) => {
        const text = (amount / 100)
          .toFixed(2)
          .replace('.', ',')
          .replace(/\B(?=(\d{3})+,)/g, mark);
        expect(readings('bedrag', `€ ${text}`)).toEqual(Array(3).fill(amount / 100));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('gives all the digits of a number or nothing', () => {
    const number = fc.stringMatching(/^[1-9]{1,4}([.,][1-9]{1,4}){0,6}$/);
    fc.assert(
      fc.property(number, (text) => {
        for (const value of readings('bedrag', text)) {
          if (value !== undefined) expect(String(value)).toBe(text.replaceAll('.', '').replace(',', '.'));
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('datum', () => {
  it.each([
    ['1 juli 2025', '2025-07-01'],
    ['21 Juli\u00a02025.', '2025-07-21'],
    ['01 maart 1815', '1815-03-01'],
    ['29 februari 2024', '2024-02-29'],
    ...['31 februari 2025', '29 februari 1900', '0 mei 2025', '32 mei 2025', '121 juli 2025', '1.1 juli 2025'].map(
      (text) => [text, undefined],
    ),
    ...['1 juli 20255', '1 juli 25', '1 juli', '1 july 2025'].map((text) => [text, undefined]),
  ])('reads %s as %s', (text, value) => {
    expect(readings('datum', text!)).toEqual([value, value, value]);
  });

  it('reads back any day', () => {
    const format = new Intl.DateTimeFormat('nl', { dateStyle: 'long', timeZone: 'UTC' });
    const day = fc.date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
    fc.assert(
      fc.property(day, (date) => {
        expect(readings('datum', format.format(date))).toEqual(Array(3).fill(date.toISOString().slice(0, 10)));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
