import { type DateValue, EZTimeError } from '../../../index.js';
import type { Read } from './order.js';
import { OrderSettler } from './order.js';

/** How one piece of input becomes output. */
export type Conversion =
  | { convert(text: string): string }
  /** For dates whose order the input may have to settle. */
  | { read: Read; print(value: DateValue): string };

/** Converts the dates of one column, or of one file of lines. It gives an error where the input is at fault. */
export function converterFor(
  conversion: Conversion,
  unit: 'row' | 'line',
  tell: (note: string) => void,
): { settlers: OrderSettler[]; convert(text: string): string | Error } {
  const settler = 'read' in conversion ? new OrderSettler(conversion.read, unit, tell) : undefined;
  return {
    settlers: settler ? [settler] : [],
    convert(text) {
      try {
        return 'read' in conversion
          ? conversion.print((settler as OrderSettler).read(text))
          : conversion.convert(text);
      } catch (error) {
        if (error instanceof EZTimeError) return error;
        throw error;
      }
    },
  };
}

/** How a message about a file starts. */
export const labelOf = (file: string): string => (file === '-' ? '' : `${file}: `);
