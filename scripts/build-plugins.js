// The esbuild plugins of tsup.config.ts.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';

/** Leaves an import of ours to be met at run time, by another specifier. */
export const redirect = (filter, path) => ({
  name: `redirect to ${path}`,
  setup: (build) =>
    build.onResolve({ filter }, ({ importer }) =>
      relative('.', importer).includes('node_modules') ? undefined : { path, external: true },
    ),
});

/** Writes the licences of the packages that a bundle holds. */
export const licences = (name) => ({
  name: 'licences',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(
        inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
      );
      const notices = [...folders].sort().map((folder) => {
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
        const text = file
          ? readFileSync(`${folder}/${file}`, 'utf8')
          : JSON.parse(readFileSync(`${folder}/package.json`)).license;
        return `${folder.replace(/.*node_modules\//, '')}\n\n${text}`;
      });
      writeFileSync(`dist/${name}.LICENSE.txt`, notices.join('\n\n'));
    });
  },
});
