export const data = { date: '2021-01-01', permalink: 'feed.txt' };

export function render({ page }) {
  return this.eztime(page.date, ':rfc3339');
}
