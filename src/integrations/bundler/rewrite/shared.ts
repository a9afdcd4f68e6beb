// Code that many files need alike is imported by a URL that holds it. A bundler takes one URL for one module, and
// nothing has to be kept between files or builds.

const PREFIX = 'data:text/javascript;base64,';
/** Twelve characters, so that every such URL starts alike. */
const MARK = '/* eztime */';

export const sharedUrl = (code: string): string => PREFIX + Buffer.from(MARK + code).toString('base64');

/** Undefined for any other specifier. */
export const sharedCodeIn = (specifier: string): string | undefined =>
  specifier.startsWith(sharedUrl(''))
    ? Buffer.from(specifier.slice(PREFIX.length), 'base64').toString()
    : undefined;
