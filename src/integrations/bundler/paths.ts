// The paths of files. On Windows, bundlers differ in their slashes, and in the case of a drive's letter.
import hostPath, { type PlatformPath } from 'node:path';
import { builtFile } from '../built-files.js';

/** A module as the options name it, and where it was found. */
export interface NamedModule {
  specifier: string;
  file: string;
  isPackage: boolean;
}

/** Turbopack and Rspack may give a path in Windows's long form. */
const withoutPrefix = (file: string) =>
  file.replace(/^[\\/]{2}\?[\\/](UNC[\\/])?/, (_, unc) => (unc ? '\\\\' : ''));

/** The file of a module's id, which may have a query. */
export const fileOfId = (id: string): string => withoutPrefix(id).replace(/\?.*/s, '');

export class Paths {
  constructor(private readonly path: PlatformPath) {}

  /** One spelling for all that name the same file. */
  key(file: string): string {
    const whole = this.path.normalize(withoutPrefix(file));
    return this.path.sep === '/' ? whole : whole.replaceAll('\\', '/').toLowerCase();
  }

  includes(files: readonly string[], file: string): boolean {
    return files.some((each) => this.key(each) === this.key(file));
  }

  /** How `importer` imports a module. It is absolute only on another drive, since Turbopack refuses that. */
  specifierOf({ specifier, file, isPackage }: NamedModule, importer: string): string {
    if (isPackage) return specifier;
    const { dirname, isAbsolute, relative, sep } = this.path;
    const way = relative(dirname(withoutPrefix(importer)), withoutPrefix(file)).replaceAll(sep, '/');
    return way.startsWith('../') || isAbsolute(way) ? way : `./${way}`;
  }

  /** Whether `importer` means that module by `written`. An alias, such as `@/tokens`, is told by how it ends. */
  isImportOf({ specifier, file, isPackage }: NamedModule, written: string, importer: string): boolean {
    if (isPackage) return specifier === written;
    const stemOf = (each: string) => this.key(each).replace(/(\/index)?(\.[cm]?[jt]s)?$/, '');
    const { dirname, resolve } = this.path;
    const meant = /^[@~#$]\w*(\/.+)/.exec(written)?.[1] ?? resolve(dirname(withoutPrefix(importer)), written);
    return stemOf(file).endsWith(stemOf(meant));
  }
}

export const paths = new Paths(hostPath);

/** Whether it is one of this package's own. */
export const isBuiltFile = (file: string): boolean =>
  paths.key(file).startsWith(`${paths.key(hostPath.dirname(builtFile('loader.cjs')))}/`);
