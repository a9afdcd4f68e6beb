// The compiler takes the helpers as one object, which the build puts beside the module that it is made of.
// Made of `v1.ts` itself, it would pull every helper into every precompiled app.
export * from '../../runtime/v1.js';
