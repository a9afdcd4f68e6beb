import describeInvoice from './invoice.js';

const [sent, now] = [new Date('2003-12-20T17:45:23Z'), new Date('2003-12-23T18:00:00Z')];

console.log(describeInvoice(sent, { timeZone: 'Asia/Tokyo', locale: 'de', date: 'words', clock: 24 }, now));
console.log(
  describeInvoice(sent, { timeZone: 'America/Lima', locale: 'en', date: 'american', clock: 12 }, now),
);
