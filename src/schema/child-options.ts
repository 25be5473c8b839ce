import { readKey, type Segment } from './seam/path';
import type { ResolveOptions } from './typing/options';

/** The options with which a container describes, or builds the default of, its child at `key`. */
export function childOptions(options: ResolveOptions | undefined, key: Segment): ResolveOptions | undefined {
  return options?.value ? { ...options, parent: options.value, value: readKey(options.value, key) } : options;
}
