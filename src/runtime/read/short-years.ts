import { modulo } from '../calendar/days.js';

/** By default, 69 to 99 are in the 1900s, and 00 to 68 in the 2000s. */
export const pivotYear = (shortYear: number, pivot = 69): number =>
  shortYear + (shortYear >= pivot ? 1900 : 2000);

/** From 50 years before `near` to 49 after. */
export const nearestYear = (shortYear: number, near: number): number =>
  near + modulo(shortYear - near + 50, 100) - 50;
