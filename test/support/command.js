import { pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

const HANG_MS = 120_000;

/** Starts a thread for the built command, and gives a function that runs it there and waits. */
export function commandInThread(file) {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { command: pathToFileURL(file).href, port: port2, done };
  const settings = { workerData, transferList: [port2], execArgv: [] };
  new Worker(new URL('command-thread.js', import.meta.url), settings).unref();
  return (args, input) => {
    const before = Atomics.load(done, 0);
    port1.postMessage({ args, input });
    while (Atomics.load(done, 0) === before) {
      if (Atomics.wait(done, 0, before, HANG_MS) === 'timed-out')
        throw new Error(`eztime ${args.join(' ')} hangs`);
    }
    return receiveMessageOnPort(port1).message;
  };
}
