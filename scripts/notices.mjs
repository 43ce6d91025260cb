// The build bundles these libraries, so their licence texts must ship with it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const BUNDLED = ['idb-keyval', 'is-network-error', 'mitt', 'p-retry'];
const LICENCE_FILES = ['LICENSE', 'LICENCE', 'LICENSE.md', 'license'];
// The Apache licence asks that its terms ship in full. idb-keyval only points to them; TypeScript has a copy.
const APACHE_TERMS = 'node_modules/typescript/LICENSE.txt';

function noticeOf(name) {
  const folder = `node_modules/${name}`;
  const { version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = LICENCE_FILES.find((candidate) => existsSync(`${folder}/${candidate}`));
  if (!file) throw new Error(`${name} has none of these licence files: ${LICENCE_FILES.join(', ')}`);
  const paths = license === 'Apache-2.0' ? [`${folder}/${file}`, APACHE_TERMS] : [`${folder}/${file}`];
  const texts = paths.map((path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim());
  return `${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`;
}

export function writeNotices(path) {
  writeFileSync(path, BUNDLED.map(noticeOf).join(`\n${'-'.repeat(80)}\n\n`));
}
