// The docs' table of the language, made from the token definitions. Run it to rewrite the page.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createEZTime } from 'eztime';

// An instance has the built-in tokens alone, whatever this process has registered.
const { format, listTokens } = createEZTime();

export const PAGE = fileURLToPath(new URL('../docs/templates.md', import.meta.url));

const code = (text) => `\`${JSON.stringify(text).slice(1, -1).replace(/^ /, '␣')}\``;

export function withTokenTable(page) {
  const rows = listTokens().map(({ name, aliases, description }) => {
    const example = format(name, '2003-02-07T16:04:09.123456789Z', {
      timeZone: 'Europe/Berlin',
      now: '2003-02-08T17:00Z',
    });
    return `| ${[name, ...aliases].map(code).join(' ')} | ${code(example)} | ${description} |\n`;
  });
  const table = `| name and aliases | prints | meaning |\n|---|---|---|\n${rows.join('')}`;
  return page.replaceAll('\r\n', '\n').replace(/(?<=<!-- table -->\n).*(?=<!-- end -->)/s, () => table);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(PAGE, withTokenTable(readFileSync(PAGE, 'utf8')));
