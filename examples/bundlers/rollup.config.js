import { nodeResolve } from '@rollup/plugin-node-resolve';
import eztime from 'eztime/rollup';

export default {
  input: 'src/main.js',
  plugins: [eztime({ plugins: ['../fiscal.js'] }), nodeResolve()],
  output: { file: 'out/main.js', sourcemap: true },
};
