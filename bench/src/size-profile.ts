// Where the bytes of the main bundle go, by the source maps in dist/.
import { SourceMap } from 'node:module';
import ts from 'typescript';
import { bundle, gzippedBytes, MAIN } from './bundles.ts';

const MESSAGES = 'error messages';
const REST = 'shared helpers';

/** The first that matches a source file's path takes it. */
const PARTS: [string, RegExp][] = [
  ['p-retry and mitt', /p-retry|is-network-error|mitt/],
  ['redaction', /conceal|redact/],
  ['URL checks', /router|address|redirects|destination|token-parameter|core\/src\/url/],
  ['the axios transport', /axios\/src/],
  ['challenges and errors', /protocol\/(parse-challenges|judge|errors|refusal)/],
  ['reading token replies', /protocol\/|call-refresh|read-body/],
  ['refresh and step-up', /token\//],
  ['the stored record', /grant\//],
  ['send and replay', /request\//],
  ['the session', /session\//],
];

/** Marks each string, or piece of a template, that holds words with blanks between them. */
function markMessages(code: string, owners: string[]): void {
  const visit = (node: ts.Node): void => {
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    if (isText && /\w \w/.test(node.text)) owners.fill(MESSAGES, node.pos + 1, node.end - 1);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest));
}

/** For each part, its minified bytes, and by how much the gzipped bundle shrinks when they are cut out. */
export async function profileSize(): Promise<{ part: string; minified: number; gzipped: number }[]> {
  const output = await bundle(MAIN.imports, { sourcemap: 'inline' });
  const [code = '', encodedMap = ''] = output.split('//# sourceMappingURL=data:application/json;base64,');
  const map = new SourceMap(JSON.parse(Buffer.from(encodedMap, 'base64').toString()));
  const owners = code.split('\n').flatMap((line, row) =>
    Array.from({ length: line.length + 1 }, (_, column) => {
      const entry = map.findEntry(row, column);
      const path = 'originalSource' in entry ? entry.originalSource.replace(/.*(packages|node_modules)\//, '') : '';
      return PARTS.find(([, pattern]) => pattern.test(path))?.[0] ?? REST;
    }),
  );
  markMessages(code, owners);

  const parts = [...new Set(owners)].map((part) => {
    const rest = code.replace(/./gs, (character, index) => (owners[index] === part ? '' : character));
    return { part, minified: code.length - rest.length, gzipped: gzippedBytes(code) - gzippedBytes(rest) };
  });
  return parts.sort((one, other) => other.gzipped - one.gzipped);
}
