// Runs the built command again and again in one thread, since starting it is most of what a small case costs.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { promisify } from 'node:util';
import v8 from 'node:v8';
import { workerData } from 'node:worker_threads';

const { command, port, done } = workerData;
const readFile = promisify(fs.read);
let unread;
let runs = 0;

// The command reads standard input by its descriptor, which a thread has no way to replace.
fs.read[promisify.custom] = async (descriptor, chunk, ...rest) => {
  if (descriptor !== 0) return readFile(descriptor, chunk, ...rest);
  const bytesRead = unread.copy(chunk);
  unread = unread.subarray(bytesRead);
  return { bytesRead };
};
// Its setting for the collector would hold for all the tests of this process.
v8.setFlagsFromString = () => {};
syncBuiltinESMExports();

/** Takes over a standard stream, and gives a function for what has been written to it. */
function capture(stream) {
  const chunks = [];
  stream.removeAllListeners('error');
  stream.write = (chunk) => chunks.push(Buffer.from(chunk)) > 0;
  return () => `${Buffer.concat(chunks)}`;
}

port.on('message', async ({ args, input }) => {
  unread = Buffer.from(input);
  process.argv.splice(2, Infinity, ...args);
  const [stdout, stderr] = [process.stdout, process.stderr].map(capture);
  // Under a new URL its own modules start afresh. Only the library stays loaded.
  const result = await import(`${command}?${runs++}`).then(
    () => ({ status: process.exitCode, stdout: stdout(), stderr: stderr() }),
    (error) => ({ status: null, stdout: stdout(), stderr: error.stack }),
  );
  port.postMessage(result);
  Atomics.add(done, 0, 1);
  Atomics.notify(done, 0);
});
