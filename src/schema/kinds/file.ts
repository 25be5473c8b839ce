import { factoryOf } from '../factory';
import type { Message } from '../messages/message-types';
import type { Reference } from '../reference';
import { bound } from '../rules/bound';
import { predicate, Rule } from '../rules/rule';
import { Schema } from '../schema';
import { coercion } from '../transforms/transform';
import { isFile } from '../type-checks';
import type { AnyObject } from '../typing/contract';
import type { Defined, Flags, Maybe, NotNull, SetFlag, ToggleDefault, UnsetFlag } from '../typing/flags';
import type { DefaultThunk } from '../typing/options';

type Size = number | Reference<number>;

/** A list of several files is left to fail the type check, so that none is dropped unseen. */
const toFile = /* @__PURE__ */ coercion((value: any): unknown =>
  Object.prototype.toString.call(value) === '[object FileList]' && value.length <= 1 ? value[0] : value,
);

function isAccepted({ name, type }: File, accepted: string): boolean {
  if (accepted[0] === '.') return name.toLowerCase().endsWith(accepted);
  const essence = type.replace(/\s*;.*/s, '').toLowerCase();
  return (
    accepted === '*/*' || (accepted.endsWith('/*') ? essence.startsWith(accepted.slice(0, -1)) : essence === accepted)
  );
}

export interface FileSchema<
  TType extends Maybe<File> = File | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  default<TValue extends Maybe<TType>>(
    value: DefaultThunk<TValue, TContext>,
  ): FileSchema<TType, TContext, TValue, ToggleDefault<TFlags, TValue>>;
  defined(message?: Message): FileSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): FileSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): FileSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): FileSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(message?: Message): FileSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): FileSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(enabled: false): FileSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(enabled?: true): FileSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

/** A schema for files. */
export class FileSchema<
  TType extends Maybe<File> = File | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  constructor() {
    super({ type: 'file', check: isFile });
    this._state.transforms = [toFile];
  }

  /** At least this many bytes. */
  minSize(min: Size, message?: Message<{ min: number }>): this {
    const fallback = '${path} must be at least ${min} bytes';
    return this.addRule(
      new Rule(bound('size', '>=', min), {
        name: 'minSize',
        key: ['file', 'minSize'],
        fallback,
        message,
        params: { min },
        exclusive: true,
      }),
    );
  }

  /** At most this many bytes. */
  maxSize(max: Size, message?: Message<{ max: number }>): this {
    const fallback = '${path} must be at most ${max} bytes';
    return this.addRule(
      new Rule(bound('size', '<=', max), {
        name: 'maxSize',
        key: ['file', 'maxSize'],
        fallback,
        message,
        params: { max },
        exclusive: true,
      }),
    );
  }

  /**
   * One of these media types or extensions, written as for an input's `accept`: `['image/*', '.pdf']`. Both are what
   * the sender claims; the content is not read.
   */
  accept(types: string | readonly string[], message?: Message<{ accept: string }>): this {
    const list = [types]
      .flat()
      .flatMap((text) => text.split(','))
      .map((text) => text.trim().toLowerCase());
    const check = predicate((value: File) => list.some((accepted) => isAccepted(value, accepted)));
    const fallback = '${path} must be a file of one of the following types: ${accept}';
    return this.addRule(
      new Rule(check, {
        name: 'accept',
        key: ['file', 'accept'],
        fallback,
        message,
        params: { accept: list.join(', ') },
        exclusive: true,
      }),
    );
  }
}

/**
 * A schema for a `File`. A file input's list is cast to its only file, and an empty one to `undefined`.
 *
 * @example
 * file().maxSize(2_000_000).accept(['image/png', 'image/jpeg']);
 */
export const file = /* @__PURE__ */ factoryOf(FileSchema, function file(): FileSchema {
  return new FileSchema();
});
