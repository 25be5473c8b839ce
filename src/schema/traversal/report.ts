import {
  defaultLocale,
  fillMessage,
  findMessage,
  notType,
  placeholderPattern,
  quoteValue,
  typeComplaint,
} from '../messages/locale';
import type { Message } from '../messages/message-types';
import { printValue } from '../messages/print-value';
import type { Rule } from '../rules/rule';
import { parsePath, writeKey } from '../seam/path';
import type { Refusal } from '../seam/reader';
import type { Issue } from '../seam/result';
import type { CreateErrorOptions } from '../typing/test';
import { ValidationError } from '../validation-error';
import type { Place } from './place';
import { type Params, publicParams } from './public-params';
import type { Failure } from './run';

/** Why a reader refused the text, where that is what a rule's default message has to say. */
function refusalAt({ key, constraint }: Rule, place: Place): Refusal | undefined {
  return key && constraint?.kind === 'type' ? place.reader?.explain(place.original, place.schema) : undefined;
}

/** A message written on the rule wins; then the reason why a text was refused; then the call's messages. */
function chooseMessage(rule: Rule, { options: { messages } }: Place, refusal?: Refusal): Message | undefined {
  if (refusal) return messages?.text?.[refusal.name] ?? defaultLocale.text?.[refusal.name] ?? refusal.message;
  if (!rule.key || !messages) return rule.message;
  const general = rule.constraint?.kind === 'type' ? messages.mixed?.notType : undefined;
  return findMessage(messages, rule.key) ?? general ?? rule.message;
}

/** The rule's own params, with every `ref` read. */
function ownParams(rule: Rule, place: Place, extra?: object): Params {
  const params: Params = Object.assign({}, rule.params, rule.details?.(place.value, place), extra);
  for (const name in params) params[name] = place.resolve(params[name]);
  return params;
}

function withCommonParams(own: Params, place: Place, path: string): Params {
  const { spec } = place.plan;
  const params: Params = {
    value: place.value,
    originalValue: place.original,
    label: spec.label,
    path,
    spec,
    disableStackTrace: place.options.disableStackTrace ?? spec.disableStackTrace,
  };
  for (const name in own) writeKey(params, name, own[name]);
  return params;
}

/** In a message, `path` is the label if there is one. */
function writeMessage(message: Message | undefined, own: Params, place: Place, path: string): unknown {
  const params = withCommonParams(own, place, path);
  params.originalPath = params.path;
  params.path = params.label || params.path || 'this';
  return fillMessage(message, params);
}

/** The error of a failed rule. It has no stack trace: only the one that is thrown gets one. */
export function createError(rule: Rule, place: Place, overrides?: CreateErrorOptions): ValidationError {
  const refusal = overrides?.message ? undefined : refusalAt(rule, place);
  const message = overrides?.message || chooseMessage(rule, place, refusal);
  const path = overrides?.path || place.path;
  const own = ownParams(rule, place, overrides?.params ?? refusal?.params);
  const params = withCommonParams(own, place, path);
  const text = writeMessage(message, own, place, path) as string;
  const error = new ValidationError(text, place.value, params.path as string, overrides?.type || rule.name, true);
  error.params = params;
  return error;
}

/** The error of a failure. */
export function toError({ error, rule, place }: Failure): ValidationError {
  return error ?? createError(rule, place);
}

function createIssue(path: Issue['path'], type = 'custom', message?: unknown, params?: Params): Issue {
  return (params ? { path, type, message, params } : { path, type, message }) as Issue;
}

/** All of a rule's issue but its path. */
export interface Draft {
  message: Message | undefined;
  own: Params;
  params: Params | undefined;
  /** Where the message holds only the path and the rule's own params: its text, cut wherever the path goes. */
  pieces: string[] | undefined;
}

function cutAtPath(template: string, own: Params): string[] | undefined {
  const pieces = [''];
  for (const [position, part] of template.split(placeholderPattern).entries()) {
    if (position % 2 === 0) pieces[pieces.length - 1] += part;
    else if (Object.hasOwn(own, part)) pieces[pieces.length - 1] += printValue(own[part]);
    else if (part === 'path') pieces.push('');
    else return undefined;
  }
  return pieces;
}

/** Quicker than `join`, which copies the text. */
function joinPieces(pieces: string[], name: string): string {
  let text = pieces[0] as string;
  for (let position = 1; position < pieces.length; position++) text += name + pieces[position];
  return text;
}

const drafts = new WeakMap<Rule, Draft>();

/** The draft of a rule's issue, which is made once where the rule's params are the same for every value. */
export function draftIssue(rule: Rule, message: Message | undefined, place: Place, reasons?: object): Draft {
  const known = drafts.get(rule);
  if (known && known.message === message && !reasons) return known;
  const own = ownParams(rule, place, reasons);
  const isConstant = rule.isPure && !reasons && rule.constraint?.kind !== 'knownKeys';
  const pieces = isConstant && typeof message === 'string' ? cutAtPath(message, own) : undefined;
  const draft: Draft = { message, own, params: publicParams(own), pieces };
  if (isConstant) drafts.set(rule, draft);
  return draft;
}

/** The issue of a rule that made no error of its own. */
export function ruleIssue(rule: Rule, place: Place, segments: Issue['path']): Issue {
  const refusal = refusalAt(rule, place);
  const message = chooseMessage(rule, place, refusal);
  const { own, params, pieces } = draftIssue(rule, message, place, refusal?.params);
  const name = printValue(place.plan.spec.label || place.path || 'this');
  let text: unknown;
  if (pieces) text = joinPieces(pieces, name);
  else if (message === notType) text = name + typeComplaint(own.type) + quoteValue(place.value, place.original);
  else text = writeMessage(message, own, place, place.path);
  return createIssue(segments, rule.name, text, params && { ...params });
}

/** The issues of some failures. An error that a test made may hold several, at paths of its own. */
export function toIssues(failures: readonly Failure[], issues: Issue[] = []): Issue[] {
  for (const { rule, place, error } of failures) {
    if (!error) issues.push(ruleIssue(rule, place, place.segments));
    else
      for (const { path, type, message, params } of error.inner?.length ? error.inner : [error]) {
        const segments = !path || path === place.path ? place.segments : parsePath(path);
        issues.push(createIssue(segments, type ?? rule.name, message, publicParams(params)));
      }
  }
  return issues;
}
