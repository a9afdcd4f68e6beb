const eztime = require('eztime/webpack');
const webpack = require('webpack');

const config = {
  mode: 'production',
  entry: './src/main.js',
  plugins: [eztime({ plugins: ['../fiscal.js'] })],
  devtool: 'source-map',
  output: { path: `${__dirname}/out` },
};

webpack(config, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
});
