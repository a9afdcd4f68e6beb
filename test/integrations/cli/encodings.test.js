import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { cli, ROOT, read } from '../../support/files.js';

/** Saves text in an encoding of one or two bytes, by turning its decoder round. */
function save(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const decode = (bytes) => decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
  const codes = new Map();
  for (let code = 0xffff; code >= 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decode(bytes), bytes);
  }
  return Buffer.from([...text].flatMap((character) => codes.get(character)));
}

const statement = (name, note, date) => `${name};Amount;Text\n${`${date};12,50;${note}\n`.repeat(2)}`;
const convert = (input, ...args) => cli(['%Y', '-f', '-', ...args], { input });

test.each([
  ['windows-1250', 'Datum zaúčtování', 'Výběr z bankomatu, příchozí platba šekem'],
  ['windows-1251', 'Дата', 'Оплата покупки в магазине'],
  ['ibm866', 'Дата', 'Оплата покупки в магазине'],
  ['windows-1254', 'İşlem Tarihi', 'Alışveriş, maaş ödemesi'],
  ['shift_jis', '日付', '給与の振込 ヤマダタロウ'],
  ['gb18030', '交易时间', '支付宝转账 餐饮美食'],
  ['euc-kr', '거래일자', '체크카드 결제'],
])('a file in %s is warned of with that name, which reads it', (encoding, name, note) => {
  const input = save(statement(name, note, '2003-12-20'), encoding);
  const warning = `^eztime: warning: .* read as Windows-1252\\..* Pass --encoding ${encoding} .*\n`;
  expect(convert(input, '--column', '1')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(`${warning}$`),
  });
  expect(convert(input, '--column', name)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(`${warning}.*no column`),
  });
  const stdout = statement(name, note, '2003');
  for (const mode of [['--column', name], ['--in-text']])
    expect(convert(input, ...mode, '--encoding', encoding)).toEqual({ status: 0, stdout, stderr: '' });
});

test('lines that are not UTF-8 are warned of once, and those that are stay so', () => {
  const input = Buffer.concat([
    save('3\u00a0Feb 2001\n'.repeat(9000), 'latin1'),
    Buffer.from('é\n'),
    save('€\n', 'latin1'),
  ]);
  const { stdout, stderr } = convert(input);
  expect([stdout, stderr.match(/warning:/g).length]).toEqual([`${'2001\n'.repeat(9000)}é\n€\n`, 1]);
});

test('a byte-order mark is surer than --encoding', () => {
  expect(convert('\uFEFFé 2003-12-20', '--in-text', '--encoding', 'gbk').stdout).toBe('\uFEFFé 2003');
});

test('--encoding names UTF-16 that nothing else shows, and the output is UTF-8', () => {
  const input = Buffer.from('Дата 2003-12-20\n', 'utf16le');
  expect(convert(input, '--in-text')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--encoding utf-16le'),
  });
  expect(convert(input, '--in-text', '--encoding', 'utf-16le').stdout).toBe('Дата 2003\n');
});

test.each(['Gebühr\n', 'caf\xc3'])(
  'bytes that are not in the named encoding are refused, and not replaced (%#)',
  (text) => {
    expect(convert(Buffer.from(text, 'latin1'), '--in-text', '--encoding', 'utf8')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('has bytes that are not utf-8'),
    });
  },
);

const ZIPPED = gzipSync(read(ROOT, 'README.md'));

test.each([
  ['gzip', ZIPPED, 'a compressed archive'],
  ['tar', `${'log.txt'.padEnd(257, '\0')}ustar\x0000`.padEnd(1024, '\0'), 'a tar archive'],
  ['zip', 'PK\x03\x04\x14\0', 'a workbook or an archive'],
  ['PDF', '%PDF-1.7\n', 'a PDF'],
  ['PNG', readFileSync(join(ROOT, 'docs/playground.png')).subarray(0, 9000), 'a binary file'],
  ['data of no known kind', ZIPPED.subarray(20), 'a binary file'],
  ['data that starts like UTF-16', Buffer.concat([Buffer.from([1, 0]), ZIPPED]), 'a binary file'],
  ['zeros', Buffer.alloc(9000), 'a binary file'],
])('%s is refused as such', (_name, input, words) => {
  for (const mode of [[], ['--in-text'], ['--column', '1']])
    expect(convert(input, ...mode)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
});

test('a log with colours, separators and a stray zero is text', () => {
  const log = (date) => `\x1b[32m${date}\x1b[0m 8=FIX\x019=5\x01\n\0 and then some more\n`;
  expect(convert(log(' 2003-12-20 '), '--in-text')).toEqual({ status: 0, stdout: log(' 2003 '), stderr: '' });
});

test.each(['Dépôt', '£5', 'Einzugsermächtigung'])(
  'a few accents, as in %s, suggest no other script',
  (word) => {
    const { stderr } = cli(['%F', '-f', '-', '--column', '1'], {
      input: Buffer.from(`Date;Text\n2024-01-05;${word}\n`, 'latin1'),
    });
    expect(stderr).toContain('Pass --encoding windows-1252');
  },
);

test('a byte-order mark that outweighs --encoding is named as the cause', () => {
  const input = Buffer.from('\xef\xbb\xbfd,x\n2024-01-06,M\xfcller\n', 'latin1');
  expect(cli(['%F', '-f', '-', '--encoding', 'windows-1252'], { input }).stderr).toContain('byte-order mark');
});
