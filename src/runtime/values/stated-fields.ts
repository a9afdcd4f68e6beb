/** What a text states of a date, and no more. */
export interface DateFields {
  year?: number;
  quarter?: number;
  month?: number;
  day?: number;
  yday?: number;
  /** 0 for Sunday to 6. */
  wday?: number;
  cwyear?: number;
  cweek?: number;
  /** 1 for Monday to 7. */
  cwday?: number;
  /** The week as `%U` counts. */
  sundayWeek?: number;
  /** The week as `%W` counts. */
  mondayWeek?: number;
  jd?: number;
  hour?: number;
  minute?: number;
  second?: number;
  nsec?: number;
  epochSeconds?: number;
  /** Seconds east of UTC. */
  utcOffset?: number;
  /** As it was written: `JST`, `-0700`, `Europe/Berlin`. */
  zone?: string;
}
