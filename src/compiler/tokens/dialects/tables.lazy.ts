// Node loads the tables when one is first wanted.

export { dateFns } from './date-fns.js';
export { luxon } from './luxon.js';
export { moment } from './moment.js';
