import { compile, format } from 'eztime';

const due = new Date('2003-12-20T17:45:23Z');
const stamp = compile('%F %T %Z', { timeZone: 'UTC' });

console.log(format(':day:ordinal of :month_name, :year', '2003-12-20'));
console.log(stamp(due));
console.log(stamp.with({ timeZone: 'Asia/Tokyo' })(due));
console.log(format('%A, :day:ordinal %B', due, { timeZone: 'Europe/Berlin', locale: 'de' }));
console.log(format(':fiscal_period', '2003-12-20'));
