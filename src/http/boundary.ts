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
import { readingSchema, type Source } from './reading-schema';
import { httpMessages, Refusal } from './refusal';
import { type Structure, structureOf } from './structure';

/** A decoded value, whose texts have yet to be read. */
export interface Input {
  value: unknown;
  source: Source;
}

/** A schema with its options settled: what every kind of input goes through on its way to a `Result`. */
export class Boundary<T> {
  readonly structure: Structure;
  readonly limits: Limits;
  private readonly schema: AnySchema;
  private readonly locale: string | undefined;
  private readonly forJson: ValidateOptions<object | undefined>;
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
    this.forJson = { abortEarly, stripUnknown, context, signal, messages, maxIssues, strict };
    // Text has to be read before any rule can hold for it.
    this.forText = { abortEarly, stripUnknown, context, signal, messages, maxIssues, strict: false };
  }

  decode(entries: Iterable<Entry>, source: Source): Input {
    const { stripUnknown, context } = this.forText;
    const options = { limits: this.limits, stripUnknown: Boolean(stripUnknown), context };
    return { value: decodeNames(entries, this.structure, options), source };
  }

  check({ value, source }: Input): Promise<Result<T>> {
    const options = source === 'json' ? this.forJson : this.forText;
    return readingSchema(this.schema, source, this.locale).safeValidate(value, options);
  }

  checkSync({ value, source }: Input): Result<T> {
    const options = source === 'json' ? this.forJson : this.forText;
    return readingSchema(this.schema, source, this.locale).safeValidateSync(value, options);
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
