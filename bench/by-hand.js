/** `%F %T` in UTC for a Date in the years 1000 to 9999, with no checks: the limit for any library. */
export function stampByHand(date) {
  const ms = date.getTime();
  const days = Math.floor(ms / 86_400_000) | 0;
  const seconds = ((ms - days * 86_400_000) / 1000) | 0;
  const quarters = 4 * (days + 719_468) + 3;
  const century = (quarters / 146_097) | 0;
  const inCentury = (quarters - century * 146_097) | 3;
  const years = (inCentury / 1461) | 0;
  const fromMarch = (inCentury - years * 1461) >> 2;
  const months = ((5 * fromMarch + 2) / 153) | 0;
  const day = fromMarch - (((153 * months + 2) / 5) | 0) + 1;
  const month = months < 10 ? months + 3 : months - 9;
  const year = century * 100 + years + (months < 10 ? 0 : 1);
  const hour = (seconds / 3600) | 0;
  const minute = ((seconds / 60) | 0) % 60;
  const second = seconds % 60;
  // biome-ignore format: a row for each field
  return String.fromCharCode(
    48 + ((year / 1000) | 0), 48 + (((year / 100) | 0) % 10), 48 + (((year / 10) | 0) % 10), 48 + (year % 10), 45,
    48 + ((month / 10) | 0), 48 + (month % 10), 45,
    48 + ((day / 10) | 0), 48 + (day % 10), 32,
    48 + ((hour / 10) | 0), 48 + (hour % 10), 58,
    48 + ((minute / 10) | 0), 48 + (minute % 10), 58,
    48 + ((second / 10) | 0), 48 + (second % 10),
  );
}
