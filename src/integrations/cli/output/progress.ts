import { clearStatus, showStatus } from './terminal.js';

/** In milliseconds. A shorter run shows nothing. */
const INTERVAL = 500;

const megabytes = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** Shows how much of a file has been read, until it is ended. */
export class Progress {
  bytes = 0;
  readonly #timer: NodeJS.Timeout;

  /** A pipe's size is 0. */
  constructor(label: string, size: number) {
    const status = () =>
      size >= this.bytes && size > 0
        ? `${Math.floor((100 * this.bytes) / size)}% of ${megabytes(size)}`
        : `${megabytes(this.bytes)} read`;
    this.#timer = setInterval(() => showStatus(label ? `${status()}, ${label}` : status()), INTERVAL).unref();
  }

  end(): void {
    clearInterval(this.#timer);
    clearStatus();
  }
}
