import eztime from 'eztime/vite';

export default {
  plugins: [eztime({ templates: ['./src/formats.js'], strict: true })],
  build: { outDir: 'out', lib: { entry: 'src/main.js', formats: ['es'], fileName: 'main' } },
};
