import { dueDate, showAge, showClock, showDate, showLocal } from './dates.js';

export default function describeInvoice(sent, settings, now) {
  return [
    `${showDate(sent, settings)} ${showClock(sent, settings)}`,
    showAge(sent, settings, now),
    showLocal(dueDate(sent, settings), settings),
  ].join(' | ');
}
