import { parseChallenges } from 'bearerkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const SEEDED = { seed: 9110, numRuns: 1000 };
const bearer = (params) => [{ scheme: 'bearer', params }];

describe('headers that keep to RFC 9110', () => {
  test.each([
    ['', []],
    [null, []],
    [' , ,', []],
    ['BEARER Realm="A"', bearer({ realm: 'A' })],
    ['Bearer a = "1" ,, b\t=\t2', bearer({ a: '1', b: '2' })],
    ['Bearer a="1", a="2"', bearer({ a: '1' })],
    ['Bearer a="x\\"y\\\\z, b=1"', bearer({ a: 'x"y\\z, b=1' })],
    ['Negotiate abc+/==, Bearer', [{ scheme: 'negotiate', params: {}, token68: 'abc+/==' }, ...bearer({})]],
    ['Basic realm="Bearer error=\\"x\\""', [{ scheme: 'basic', params: { realm: 'Bearer error="x"' } }]],
  ])('%j', (header, expected) => expect(parseChallenges(header)).toStrictEqual(expected));

  test('any list of challenges round-trips', () => {
    const token = fc.stringMatching(/^[\w!#$%&'*+.^`|~-]{1,8}$/);
    const space = fc.constantFrom('', '', ' ', '\t ');
    const text = fc.string({ unit: fc.constantFrom(...'ab ,;="\\{}[]\té') });
    const value = fc.oneof(
      token.map((plain) => ({ plain, written: plain })),
      text.map((plain) => ({ plain, written: `"${plain.replace(/["\\]/g, '\\$&')}"` })),
    );
    const params = fc.uniqueArray(fc.tuple(token, value, space), {
      selector: ([name]) => name.toLowerCase(),
      maxLength: 4,
    });
    const challenge = fc.oneof(
      fc.tuple(token, params).map(([scheme, list]) => ({
        written: `${scheme} ${list.map(([name, { written }, gap]) => `${name}${gap}=${gap}${written}${gap}`).join(',')}`,
        parsed: {
          scheme: scheme.toLowerCase(),
          params: Object.fromEntries(list.map(([name, { plain }]) => [name.toLowerCase(), plain])),
        },
      })),
      fc.tuple(token, fc.stringMatching(/^[\w.~+/-]{1,8}={0,2}$/)).map(([scheme, token68]) => ({
        written: `${scheme} ${token68}`,
        parsed: { scheme: scheme.toLowerCase(), params: {}, token68 },
      })),
    );
    fc.assert(
      fc.property(fc.array(challenge, { maxLength: 4 }), space, (list, gap) => {
        const header = list.map(({ written }) => written).join(`,${gap}`);
        expect(parseChallenges(header)).toEqual(list.map(({ parsed }) => parsed));
      }),
      SEEDED,
    );
  });
});

describe('broken headers', () => {
  test.each([
    ['Bearer a="1" b=2 c="3"', bearer({ a: '1', b: '2', c: '3' })],
    ['Bearer a="1"; b=2; c=3', bearer({ a: '1', b: '2', c: '3' })],
    ['Bearer: a=1', bearer({ a: '1' })],
    ['Bearer a= b="2"', bearer({ a: '', b: '2' })],
    ['Bearer a=two words b=2', bearer({ a: 'two words', b: '2' })],
    ['Bearer a="wanted "x", got "y"", b="2"', bearer({ a: 'wanted "x", got "y"', b: '2' })],
    ['Bearer a="a 5" disk", b="2"', bearer({ a: 'a 5" disk', b: '2' })],
    ['Bearer a={"k":"},\\"","l":[1,2]}, b=2', bearer({ a: '{"k":"},\\"","l":[1,2]}', b: '2' })],
    ['Bearer a=Sorry, not for you, b=2', bearer({ a: 'Sorry', b: '2' })],
    [
      'Bearer a=Sorry, try later, b=2',
      [...bearer({ a: 'Sorry', b: '2' }), { scheme: 'try', params: {}, token68: 'later' }],
    ],
    ['Negotiate Bearer a=1', [{ scheme: 'negotiate', params: {} }, ...bearer({ a: '1' })]],
    ['Bearer a="never closed', bearer({ a: 'never closed' })],
    ['Basic a="1" Bearer b="2"', [{ scheme: 'basic', params: { a: '1' } }, ...bearer({ b: '2' })]],
    ['error="invalid_token"', [{ scheme: '', params: { error: 'invalid_token' } }]],
  ])('%j', (header, expected) => expect(parseChallenges(header)).toStrictEqual(expected));

  test('names that objects inherit are parameters like any other', () => {
    const [{ params }] = parseChallenges('Bearer __proto__="a", constructor="b"');
    expect(Object.entries(params)).toEqual([
      ['__proto__', 'a'],
      ['constructor', 'b'],
    ]);
    expect(Object.getPrototypeOf(params)).toBe(Object.prototype);
  });

  test('no input makes it throw', () => {
    const hostile = fc.string({ unit: fc.constantFrom('Bearer', ...'a ,;="\\{}[]\n'), maxLength: 40 });
    fc.assert(
      fc.property(fc.oneof(hostile, fc.string({ unit: 'binary' }), fc.anything()), (header) => {
        for (const { scheme, params } of parseChallenges(header)) {
          expect(scheme).toBe(scheme.toLowerCase());
          for (const value of Object.values(params)) expect(value).toBeTypeOf('string');
        }
      }),
      SEEDED,
    );
  });

  // Nothing is timed here: a quadratic parse of a megabyte would not end at all. The benchmark shows the growth.
  const UNITS = [
    '"',
    ',',
    '\\',
    '{',
    '}',
    ' ',
    '=',
    'a',
    ';',
    'a ',
    '" ',
    'a="',
    '"a',
    '", ',
    '{"',
    'a=b ',
    'bearer ',
    ', a b c',
  ];
  test.each(UNITS)('a megabyte of %j is read to its end, wherever it stands', (unit) => {
    const filler = unit.repeat(2 ** 20 / unit.length);
    for (const start of ['', 'Digest ', 'a=', 'a="', 'a="b"', 'a={']) {
      const [first] = parseChallenges(`Bearer error="invalid_token", Basic realm=x, ${start}${filler}?`);
      expect(first).toEqual(bearer({ error: 'invalid_token' })[0]);
    }
  });
});
