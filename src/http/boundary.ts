import { defaultLocale, fillMessage, findMessage } from '../schema/messages/locale';
import type { MessageKey } from '../schema/messages/message-types';
import type { AnySchema } from '../schema/schema';
import { formatPath } from '../schema/seam/path';
import type { Issue, Result } from '../schema/seam/result';
import type { ISchema } from '../schema/typing/contract';
import type { ValidateOptions } from '../schema/typing/options';
import { decodeNames } from './decode-names';
import { discreetMessages } from './discreet-messages';
import { type Limits, requestLimits, resolveLimits } from './limits';
import type { Entry } from './name-tree';
import type { ParseOptions } from './options';
import { readingSchema, type TextSource } from './reading-schema';
import { httpMessages, Refusal } from './refusal';
import { type Structure, structureOf } from './structure';

/** A decoded value, and whether it is typed data, such as JSON, or text that has yet to be read. */
export interface Input {
  value: unknown;
  source: 'data' | TextSource;
}

/** A schema with its options settled: what every kind of input goes through on its way to a `Result`. */
export class Boundary<T> {
  readonly structure: Structure;
  readonly limits: Limits;
  private readonly schema: AnySchema;
  private readonly locale: string | undefined;
  private readonly forData: ValidateOptions<object | undefined>;
  private readonly forText: ValidateOptions<object | undefined>;

  constructor(schema: ISchema<T>, options: ParseOptions, defaultLimits: Limits = requestLimits) {
    this.schema = schema as AnySchema;
    if (typeof this.schema?.safeValidate !== 'function') {
      throw new TypeError('Expected a Formwright schema. Wrap another library’s schema in object({ … }).');
    }
    this.structure = structureOf(schema);
    this.limits = resolveLimits(defaultLimits, options.limits);
    this.locale = options.locale;
    const { abortEarly = false, stripUnknown = true, context, signal, strict } = options;
    const messages = discreetMessages(options.messages);
    const maxIssues = this.limits.issues;
    this.forData = { abortEarly, stripUnknown, context, signal, messages, maxIssues, strict };
    // Text has to be read before any rule can hold for it.
    this.forText = { abortEarly, stripUnknown, context, signal, messages, maxIssues, strict: false };
  }

  decode(entries: Iterable<Entry>, source: TextSource): Input {
    const { stripUnknown, context } = this.forText;
    const options = { limits: this.limits, stripUnknown: Boolean(stripUnknown), context };
    return { value: decodeNames(entries, this.structure, options), source };
  }

  check({ value, source }: Input): Promise<Result<T>> {
    if (source === 'data') return this.schema.safeValidate(value, this.forData);
    return readingSchema(this.schema, source, this.locale).safeValidate(value, this.forText);
  }

  checkSync({ value, source }: Input): Result<T> {
    if (source === 'data') return this.schema.safeValidateSync(value, this.forData);
    return readingSchema(this.schema, source, this.locale).safeValidateSync(value, this.forText);
  }

  /** The failure for input that a decoder refused. Anything else that was thrown is thrown on. */
  refuse(thrown: unknown): { success: false; issues: Issue[] } {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { type, params, path } = thrown;
    const key: MessageKey = ['http', type];
    const template = findMessage(this.forText.messages, key) ?? findMessage(defaultLocale, key) ?? httpMessages[type];
    const originalPath = formatPath(path);
    const message = fillMessage(template, { ...params, path: originalPath || 'this', originalPath }) as string;
    return { success: false, issues: [{ path: [...path], type, message, ...(params && { params }) }] };
  }
}
