import type { InputElement } from '../../inputs/field';
import type { ReadOptions } from '../../judges/court';
import { FormJudge } from '../../judges/form-judge';
import { spread } from '../../judges/incremental-judge';
import { RulesJudge } from '../../judges/rules-judge';
import { SchemaJudge } from '../../judges/schema-judge';
import type { Core, Mode } from '../../methods/core';
import { isSameList } from '../../tree/plain-data';
import { isEditedBeforeHydration } from './hydration';
import { PageWatcher } from './page-watcher';
import { SchemaPolicy } from './policy';
import { SchemaReader } from './reader';
import { TypeWatcher } from './type-watcher';

const precedes = 2;

/** The mode of `useForm({ schema })`. */
export function schemaMode(core: Core, readOptions: ReadOptions): Mode {
  const { tree, validation } = core;
  const reader = new SchemaReader(core, readOptions);
  const page = new PageWatcher(core);
  const types = new TypeWatcher(core);
  const policy = new SchemaPolicy(core, readOptions, page);
  let { locale } = readOptions();
  /** The version of the values at which a new schema last started an asynchronous check. */
  let slowVersion = -1;
  let hasNewSchema = false;
  let mayHaveNewTypes = false;
  let lastTyping = readTyping();

  /** All that a field's type depends on besides the values. */
  function readTyping(): unknown[] {
    const { schema, context } = readOptions();
    return [schema, locale, ...spread(context)];
  }

  function configure(): void {
    const { host } = core;
    const hasNewLocale = locale !== readOptions().locale;
    locale = readOptions().locale;
    if (hasNewLocale) reader.changeLocale(locale);
    const typing = readTyping();
    mayHaveNewTypes ||= !isSameList(typing, lastTyping);
    lastTyping = typing;
    // A schema that is written inline is new each time, and a slow test of it may be why it is given again.
    const mayBeNew = hasNewLocale || (host.isBehind ? !host.isEchoing : slowVersion !== tree.version);
    const judge = validation.panel.judges.find((each) => each instanceof SchemaJudge);
    if (!mayBeNew || !judge?.hasNewInputs()) return;
    if (mayHaveNewTypes) reader.retype(tree.root, { isForSchema: true });
    mayHaveNewTypes = false;
    judge.distrust({ nodes: [tree.root], scope: 'subtree', eventType: 'valid' });
    if (policy.follows(tree.root)) validation.request({ nodes: [], scope: 'subtree', eventType: 'valid' });
    hasNewSchema = true;
  }

  return {
    reader,
    policy,
    submitsOneAtATime: true,
    emptiesOnReset: true,
    judges: () => [RulesJudge, SchemaJudge, ...(core.options.validate ? [FormJudge] : [])],
    checker: () => readOptions().schema,
    isUnchanged: (node, value, original) => original == null && reader.isBlank(node, value),
    comesBefore: (element: InputElement, other: InputElement) =>
      element.nodeType && other.compareDocumentPosition?.(element) & precedes,
    configure,
    settle(): void {
      if (hasNewSchema && tree.status.flags.isValidating) slowVersion = tree.version;
      hasNewSchema = false;
    },
    greet(element): boolean {
      page.add(element);
      types.watch(element);
      return isEditedBeforeHydration(element);
    },
    inspect(field, shown, { isNew }): void {
      const [element] = field.elements;
      const isRewritten = reader.inspect(field, shown);
      if (!element || !isNew) return;
      page.add(element);
      // An input that has refused a Date is empty, and that is no edit. Nor is it one when its ref is set again.
      if (!isRewritten || element.value) page.readControlled(field, shown);
    },
    noteEdit(field): void {
      page.release(field);
      reader.followTag(field);
    },
    readPage: () => page.read(),
    start: () => page.start(),
    stop: () => page.stop(),
  };
}
