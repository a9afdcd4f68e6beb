import { build } from 'esbuild';
import eztime from 'eztime/esbuild';

await build({
  entryPoints: ['src/main.js'],
  plugins: [eztime({ plugins: ['../fiscal.js'] })],
  bundle: true,
  sourcemap: true,
  outfile: 'out/main.js',
});
