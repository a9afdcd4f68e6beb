// What the settings page offers. The plugin's option `templates` names this module.
export const DATE_FORMATS = { iso: '%F', european: '%d.%m.%Y', american: '%m/%d/%Y', words: '%-d %B %Y' };
export const CLOCK_FORMATS = { 24: '%H:%M', 12: '%-I:%M %p' };
