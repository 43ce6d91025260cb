// Packs the checkout, and has publint and are-the-types-wrong judge the tarball.
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'bearerkit-'));
try {
  execSync(`npm pack --loglevel=error --pack-destination "${folder}"`, { stdio: 'inherit' });
  const tarball = join(folder, readdirSync(folder)[0]);
  // The two are tools of test/lint, so that an install from git does not fetch them.
  for (const tool of ['publint run --strict', 'attw']) {
    const { status } = spawnSync(`pnpm exec ${tool} "${tarball}"`, { cwd: 'test/lint', shell: true, stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
