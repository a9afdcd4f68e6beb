// A fiscal year that starts on April 1, and is named for the year in which it ends.
import { definePlugin } from 'eztime';

const FIRST_MONTH = 4;

const fiscalYear = (t) => (t.month >= FIRST_MONTH ? t.year + 1 : t.year);
const fiscalMonth = (t) => ((t.month - FIRST_MONTH + 12) % 12) + 1;

export default definePlugin({
  name: 'fiscal',
  tokens: {
    fiscal_month: {
      value: fiscalMonth,
      width: 2,
      parse: {
        pattern: /1[0-2]|0?[1-9]/,
        fields: (text) => ({ month: ((Number(text) + FIRST_MONTH - 2) % 12) + 1 }),
      },
    },
    fiscal_year: {
      value: fiscalYear,
      width: 4,
      parse: {
        pattern: /\d{4}/,
        // The calendar year depends on the month, so a month must be built in, or come earlier in the text.
        fields: (text, { month = FIRST_MONTH }) => ({
          year: Number(text) - (month >= FIRST_MONTH ? 1 : 0),
          month,
        }),
      },
    },
    fiscal_quarter: { value: (t) => Math.ceil(fiscalMonth(t) / 3), width: 1 },
    fiscal_period: 'FY:sfiscal_year Q:fiscal_quarter',
  },
  directives: { q: ':fiscal_quarter' },
});
