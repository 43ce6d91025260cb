test('the entries load in a page', () => {
  expect(navigator.userAgent).toContain('jsdom');
  const names = process.env.ENTRIES.split(',').map((name) => Object.keys(require(name)).sort());
  process.stdout.write(`${JSON.stringify({ hasFetch: typeof fetch === 'function', exports: names })}\n`);
});
