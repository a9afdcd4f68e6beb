import { createHash } from 'node:crypto';

/** Names a text among the few of one build, the same way in every process. */
export const shortHash = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 12);
