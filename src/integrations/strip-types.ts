// Built as one CommonJS file with Sucrase inside. It is loaded only for a token module in TypeScript.
import { transform } from 'sucrase';

export const stripTypes = (source: string, filePath: string): string =>
  transform(source, { transforms: ['typescript'], disableESTransforms: true, filePath }).code;
