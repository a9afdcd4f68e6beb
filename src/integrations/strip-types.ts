// Built as one CommonJS file with Sucrase inside. It is loaded only for a module in TypeScript or JSX.
import { transform } from 'sucrase';

/** Markup holds no template or token, so it needs no framework: each element is only `true`. */
export const stripTypes = (source: string, filePath: string): string =>
  transform(source, {
    transforms: filePath.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'],
    jsxPragma: 'Boolean',
    jsxFragmentPragma: 'Boolean',
    production: true,
    disableESTransforms: true,
    filePath,
  }).code;
