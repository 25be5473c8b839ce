/** One thing that is wrong with a value. */
export type Issue = {
  /** Where it is, from the root: `['pets', 0, 'name']`. Empty for the root itself. */
  path: (string | number)[];
  /** The name of the rule that failed, such as `min` or `typeError`. */
  type: string;
  message: string;
  /** The rule's own arguments, such as `{ min: 8 }`. Never the checked value. */
  params?: object;
};

/** The checked and cast value, or all that is wrong with it. */
export type Result<T> = { success: true; data: T } | { success: false; issues: Issue[] };
