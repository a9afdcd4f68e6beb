import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, read } from '../support/files.js';
import { announcedErrors, typeErrors } from '../support/typescript.js';

test("an instance's misspelt tokens are type errors that name them", () => {
  const file = join(ROOT, 'test/types/templates.ts');
  const announced = announcedErrors(read(file), (words) => expect.stringContaining(words));
  expect(announced).toHaveLength(12);
  expect(typeErrors(file)).toEqual(announced);
});

test("the plugins and adapters fit their hosts' own types", () => {
  expect(
    typeErrors(join(ROOT, 'test/types/integrations.ts'), { skipLibCheck: true, types: ['node'] }),
  ).toEqual([]);
});

test('return types show a fallback, and the units of a difference', () => {
  expect(typeErrors(join(ROOT, 'test/types/values.ts'), { declaration: true })).toEqual([]);
});
