// Moment, Day.js and date-fns, printing in their own locales.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const [moment, dayjs, dateFns] = [require('moment'), require('dayjs'), require('date-fns/format')];
for (const plugin of ['advancedFormat', 'localizedFormat']) dayjs.extend(require(`dayjs/plugin/${plugin}`));

/** As Moment and Day.js name them. */
export const WIDELY_USED =
  'en en-gb de fr es it pt-br nl sv da nb fi pl cs ru uk tr ar hi th vi id ja ko zh-cn'.split(' ');

export const dateFnsLocale = (name) =>
  Object.values(
    require(
      `date-fns/locale/${name === 'en' ? 'en-US' : name.replace(/-..$/, (region) => region.toUpperCase())}`,
    ),
  )[0];

export const dayjsLocale = (name) => require(`dayjs/locale/${name}`);

export const PRINTERS = {
  Moment: {
    syntax: 'moment',
    print(pattern, date, name) {
      const value = moment(date).locale(name);
      // Loading a locale makes it the default.
      moment.locale('en');
      return value.format(pattern);
    },
  },
  'Day.js': {
    syntax: 'moment',
    print: (pattern, date, name) => dayjs(date).locale(dayjsLocale(name).name).format(pattern),
  },
  'date-fns': {
    syntax: 'date-fns',
    print: (pattern, date, name) => dateFns.format(date, pattern, { locale: dateFnsLocale(name) }),
  },
};
