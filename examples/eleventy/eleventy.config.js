import eztime from 'eztime/eleventy';

export default function (config) {
  config.addPlugin(eztime);
  return { dir: { input: 'site' } };
}
