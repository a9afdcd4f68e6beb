// Serves the playground on loopback. PORT picks the port; --no-eval forbids generated code by CSP.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/** What the page shares with the other integrations must use the same copy of eztime as it does. */
const oneCopy = {
  name: 'one copy',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\.\/index\.js$/ }, ({ importer, kind }) =>
      importer.includes('integrations')
        ? bundler.resolve('eztime', { kind, resolveDir: pathOf('.') })
        : undefined,
    ),
};

// With no tsconfig, `eztime` is the built package and not its source.
const { outputFiles } = await build({
  entryPoints: [pathOf('main.ts')],
  tsconfigRaw: {},
  plugins: [oneCopy],
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});

const FILES = new Map([
  ['/', ['text/html', readFileSync(pathOf('index.html'))]],
  ['/style.css', ['text/css', readFileSync(pathOf('style.css'))]],
  ['/main.js', ['text/javascript', outputFiles[0].text]],
]);
const scripts = process.argv.includes('--no-eval') ? "'self'" : "'self' 'unsafe-eval'";
const POLICY = `default-src 'none'; style-src 'self'; img-src data:; script-src ${scripts}`;

const server = createServer((request, response) => {
  const found = FILES.get(request.url.split('?')[0]);
  const [type, body] = found ?? ['text/plain', 'Not found'];
  response.writeHead(found ? 200 : 404, {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': POLICY,
  });
  response.end(body);
});

server.on('error', ({ message }) => {
  console.error(`Cannot serve the playground: ${message}. Set PORT to another port.`);
  process.exitCode = 1;
});
server.listen(Number(process.env.PORT ?? 4173), '127.0.0.1', () => {
  console.log(`Playground: http://127.0.0.1:${server.address().port}/`);
});
