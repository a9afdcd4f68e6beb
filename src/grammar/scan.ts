import type { Node } from 'ohm-js';
import { TemplateError } from '../errors.js';
import { MAX_TEMPLATE_LENGTH } from '../limits.js';
import { describe } from '../quoting.js';
import type { Span, Syntax } from './ast.js';
import grammar, { type TemplateSemantics } from './template.ohm-bundle.js';

export interface Directive {
  conversion: string;
  flags: string;
  width: number | undefined;
  colons: number;
}

/** A stretch of a template as it was typed, before any name in it is looked up. */
export type Piece = { span: Span } & (
  | { kind: 'text'; text: string }
  | { kind: 'token'; name: string }
  | ({ kind: 'directive'; text: string } & Directive)
);

const spanOf = ({ source }: Node): Span => ({ start: source.startIdx, end: source.endIdx });
const textPiece = (node: Node, text = node.sourceString): Piece => ({
  kind: 'text',
  text,
  span: spanOf(node),
});
const tokenPiece = (node: Node, name: Node): Piece => ({
  kind: 'token',
  name: name.sourceString,
  span: spanOf(node),
});

function createSemantics(): TemplateSemantics {
  return grammar.createSemantics().addOperation<Piece | Piece[]>('pieces', {
    _iter: (...children) => children.map((child) => child.pieces()),
    plain(_characters) {
      return textPiece(this);
    },
    stray(_sigil) {
      return textPiece(this);
    },
    token_colon(_escape) {
      return textPiece(this, ':');
    },
    token_braced(_open, name, _close) {
      return tokenPiece(this, name);
    },
    token_bare(_colon, name) {
      return tokenPiece(this, name);
    },
    directive(_percent, flags, width, colons, _modifier, conversion) {
      return {
        kind: 'directive',
        text: this.sourceString,
        conversion: conversion.sourceString,
        flags: flags.sourceString,
        width: width.sourceString ? Number(width.sourceString) : undefined,
        colons: colons.sourceString.length,
        span: spanOf(this),
      };
    },
  });
}

let semantics: TemplateSemantics | undefined;

export function checkSyntax(syntax: unknown = 'mixed'): Syntax {
  if (syntax === 'mixed' || syntax === 'strftime' || syntax === 'eztime') return syntax;
  const reason = `syntax must be "mixed", "strftime" or "eztime", not ${describe(syntax)}`;
  throw new TemplateError('INVALID_SYNTAX', reason);
}

/** Cuts a template into text, tokens and directives. */
export function scan(template: string, syntax: Syntax): Piece[] {
  if (typeof template !== 'string') {
    throw new TemplateError('INVALID_TEMPLATE', `A template must be a string, not ${describe(template)}`);
  }
  if (template.length > MAX_TEMPLATE_LENGTH) {
    const reason = `The template has ${template.length} characters; the limit is ${MAX_TEMPLATE_LENGTH}`;
    throw new TemplateError('TEMPLATE_TOO_LONG', reason, { template, offset: MAX_TEMPLATE_LENGTH });
  }
  semantics ??= createSemantics();
  return semantics(grammar.match(template, syntax)).pieces();
}

/** Whether a template could spell this token's name, or this directive's letter. */
export const isSpelling = (rule: 'name' | 'conversion', text: string): boolean =>
  text.length < MAX_TEMPLATE_LENGTH && grammar.match(text, rule).succeeded();
