import eztime from 'eztime/vite';

export default {
  plugins: [eztime({ plugins: ['../fiscal.js'] })],
  build: { outDir: 'out', sourcemap: true, lib: { entry: 'src/main.js', formats: ['es'], fileName: 'main' } },
};
