import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { fileOfId, Paths } from '../../../src/integrations/bundler/paths.ts';

const [windows, unix] = [new Paths(win32), new Paths(posix)];
const named = (file) => ({ specifier: './tokens.ts', file, isPackage: false });

test.each([
  ['C:\\app\\tokens.ts', 'C:/app/src/main.ts', '../tokens.ts'],
  ['C:\\app\\src\\lib\\Tokens.ts', 'c:/app/src/main.ts', './lib/Tokens.ts'],
  ['C:\\app\\tokens.ts', '\\\\?\\C:\\app\\main.ts', './tokens.ts'],
  ['C:\\app\\..tokens.ts', 'C:\\app\\main.ts', './..tokens.ts'],
  ['D:\\shared\\tokens.ts', 'C:\\app\\main.ts', 'D:/shared/tokens.ts'],
  ['\\\\host\\share\\tokens.ts', '\\\\?\\UNC\\host\\share\\src\\main.ts', '../tokens.ts'],
  ['\\\\host\\share\\tokens.ts', 'C:\\app\\main.ts', '//host/share/tokens.ts'],
])('on Windows, %s is imported by %s as %s', (file, importer, specifier) => {
  expect(windows.specifierOf(named(file), importer)).toBe(specifier);
  expect(windows.isImportOf(named(file), specifier, importer)).toBe(true);
});

test('slashes and case tell files apart only where the system does', () => {
  expect(windows.includes(['C:\\app\\tokens.ts'], 'c:/app/tokens.ts')).toBe(true);
  expect(windows.includes(['C:\\app\\tokens.ts'], 'D:/app/tokens.ts')).toBe(false);
  expect(unix.includes(['/app/Tokens.ts', '/app\\tokens.ts'], '/app/tokens.ts')).toBe(false);
});

test.each([
  ['@/lib/tokens', true],
  ['./lib/tokens/index.js', true],
  ['./tokens', false],
])('on Windows, an import of %s is of the token module: %s', (written, expected) => {
  const module = named('C:\\app\\lib\\tokens\\index.ts');
  expect(windows.isImportOf(module, written, 'c:/app/main.ts')).toBe(expected);
});

test("the question mark of Windows's long form starts no query", () => {
  expect(fileOfId('\\\\?\\C:\\app\\App.vue?vue&type=script')).toBe('C:\\app\\App.vue');
});
