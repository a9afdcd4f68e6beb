import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { output, ROOT, scratch } from '../support/files.js';
import { commitCopy } from './support.js';

test("a checkout with Git's usual setting on Windows has the very bytes that were tested", () => {
  const cwd = scratch({}, tmpdir());
  commitCopy(join(cwd, 'origin'));
  output('git', ['clone', '--config', 'core.autocrlf=true', 'origin', 'checkout'], { cwd });
  const files = output('git', ['ls-files', '-z'], { cwd: join(cwd, 'checkout') })
    .split('\0')
    .slice(0, -1);
  const isSame = (file) => readFileSync(join(cwd, 'checkout', file)).equals(readFileSync(join(ROOT, file)));
  expect(files).toContain('README.md');
  expect(files.filter((file) => !isSame(file))).toEqual([]);
});
