// Few apps write templates, so Node loads this at the first call.

export { convertTemplate } from './convert.js';
export { inferFrom } from './infer.js';
