import type { Field } from '../../form/inputs/field';
import { arrangeRows } from '../../form/methods/arrange';
import type { Core } from '../../form/methods/core';
import type { FieldNode } from '../../form/tree/node';
import { type Container, isEqual, isObject, isSameList, toList } from '../../form/tree/plain-data';
import { newRow, type Row } from '../../form/tree/rows';
import type { FieldArrayMethodProps, RegisterOptions } from '../../form/types';
import { readKey } from '../../schema/seam/path';
import type { UseFieldArrayProps, UseFieldArrayReturn } from '../types';
import { FieldHolder } from './field-holder';
import type { Frame } from './reader';

export type FieldArraySettings = Omit<UseFieldArrayProps, 'keyName' | 'name'> & { keyName?: string; name: string };

const atEnd = Number.POSITIVE_INFINITY;

function asReplacement(row: Row): Row {
  return { ...row, isReplacement: true };
}

/** The state of one `useFieldArray` call for one name. */
export class FieldArrayBinding extends FieldHolder<string[], FieldArraySettings> {
  #props: FieldArraySettings;
  #fields: Container[] = [];
  #builtFor: unknown[] = [];
  /** The snapshot of each row that `#fields` was built from. */
  #sources: unknown[] = [];
  #settledKeys: string[] | undefined;
  #focusTarget: FieldNode | undefined;

  constructor(core: Core, props: FieldArraySettings) {
    super(core, core.tree.node(props.name));
    this.#props = props;
  }

  /**
   * The rows to render for a frame's keys. A transition can hold back only rows that are appended: one that has moved
   * must be rendered under its new name at once, or its inputs would edit another row.
   */
  fields(props: FieldArraySettings, keys: string[]): Container[] {
    const fields = this.#build(props);
    const isHeldBack = keys !== this.shown && keys.every((key, index) => key === this.shown[index]);
    return isHeldBack && keys.length < fields.length ? fields.slice(0, keys.length) : fields;
  }

  /** The rows as they were when last arranged. A row that is unchanged keeps its object, so a memoised one rests. */
  #build({ keyName = 'id', disabled }: FieldArraySettings): Container[] {
    const { core, node } = this;
    const { values } = core.tree;
    const { shouldUnregister } = core.options;
    const builtFor = [this.shown, keyName, disabled];
    if (isSameList(builtFor, this.#builtFor)) return this.#fields;
    // With `shouldUnregister` the values lack whatever has no input.
    const defaults = shouldUnregister && !core.rows.isArranged(node) ? core.tree.defaults.read(node) : undefined;
    const canReuse = !shouldUnregister && disabled === this.#builtFor[2];
    const rows = core.rows.list(node, values.peek(node) ?? (this.field ? [] : core.seeder.startingValue(node)));
    const sources = rows.map(({ value }) => values.snapshot(value));
    const find = this.#finder(keyName);
    const fields = rows.map(({ key, from = 0 }, index): Container => {
      const value = sources[index];
      const position = find(key, index);
      const earlier = this.#fields[position];
      if (earlier && canReuse && this.#sources[position] === value) return earlier;
      const content = isObject(value) && { ...(readKey(defaults, from) as object), ...value };
      const entry = { ...content, ...(disabled !== undefined && { disabled }), [keyName]: key };
      return earlier && isEqual(entry, earlier) ? earlier : entry;
    });
    this.#sources = sources;
    this.#builtFor = builtFor;
    if (!isSameList(fields, this.#fields)) this.#fields = fields;
    return this.#fields;
  }

  override commit(frame: Frame<string[]>, props: FieldArraySettings): () => void {
    const { rules, shouldUnregister } = props;
    this.#props = props;
    this.core.fields.setOptions(this.hold(), { ...rules, shouldUnregister } as RegisterOptions);
    return super.commit(frame, props);
  }

  /** Called once new rows are on the screen. */
  settle(): void {
    // A row that waits in a transition is not there yet.
    const target = this.isCommitted(this.version) ? this.#focusTarget : undefined;
    if (target) this.#focusTarget = undefined;
    if (this.#settledKeys && this.#settledKeys !== this.shown) this.core.inputs.restoreRadios();
    this.#settledKeys = this.shown;
    this.core.tree.dispatcher.settleIfScheduled();
    if (target) this.core.focus.moveInto(target);
  }

  readonly methods: Omit<UseFieldArrayReturn, 'fields'> = {
    append: (value, options) => this.#add(atEnd, value, options),
    prepend: (value, options) => this.#add(0, value, options),
    insert: (index, value, options) => this.#add(index, value, options),
    remove: (indexes) =>
      this.#arrange((rows) => {
        if (indexes === undefined) return [];
        const removed = new Set(toList(indexes).map((index) => (index < 0 ? rows.at(index)?.from : +index)));
        return rows.filter(({ from }) => !removed.has(from));
      }),
    swap: (first, second) =>
      this.#arrange((rows) => {
        const [one, other] = [rows[first], rows[second]];
        return one && other ? Object.assign(rows, { [first]: other, [second]: one }) : rows;
      }),
    move: (from, to) =>
      this.#arrange((rows) => {
        rows.splice(to, 0, ...(rows.at(from) ? rows.splice(from, 1) : []));
        return rows;
      }),
    update: (index, value) =>
      this.#arrange((rows) => {
        while (rows.length < index) rows.push(newRow(undefined));
        if (index >= 0) [rows[index]] = this.#newRows([value], rows).map(asReplacement) as [Row];
        return rows;
      }),
    replace: (value) => this.#arrange((rows) => this.#newRows(toList(value), rows).map(asReplacement)),
  };

  protected override adopt(field: Field, previous: Field | undefined): void {
    const { fields, seeder } = this.core;
    const { name, disabled, rules } = this.#props;
    fields.describe(field, { name, isArray: true });
    // An array that has been unregistered, or whose row is gone, must not come back into the values.
    if (previous) return;
    const start = seeder.startingValue(this.node);
    // As in RHF, rules see a default of null even with `shouldUnregister`.
    if (rules && start === null) seeder.write(this.node, start);
    else if (!disabled || start) seeder.seedRows(this.node);
  }

  protected override refresh(): void {
    const keys = this.core.rows.keysOf(this.node);
    if (keys === this.shown) return;
    this.shown = keys;
    this.version++;
  }

  /** Gives the index that a key has in `#fields`. Most rows have moved by one place at most, which spares a table. */
  #finder(keyName: string): (key: string, index: number) => number {
    const fields = this.#fields;
    let indexes: Map<unknown, number> | undefined;
    return (key, index) => {
      for (let near = index - 1; near <= index + 1; near++)
        if (near >= 0 && fields[near]?.[keyName] === key) return near;
      if (index === fields.length && !indexes) return fields.findIndex((entry) => entry[keyName] === key);
      indexes ??= new Map(fields.map((entry, position) => [entry[keyName], position]));
      return indexes.get(key) ?? -1;
    };
  }

  #arrange(arrange: (rows: Row[]) => Row[]): void {
    const node = this.field?.node ?? this.node;
    if (!this.#props.disabled) arrangeRows(this.core, node, arrange);
  }

  #add(
    position: number,
    value: unknown,
    { shouldFocus = true, focusIndex, focusName }: FieldArrayMethodProps = {},
  ): void {
    this.#arrange((rows) => {
      const added = this.#newRows(toList(value), rows);
      const index = Math.min(position, rows.length);
      // As in RHF, `append` focuses the last of its rows, and the others their first.
      const focused = focusIndex ?? (position === atEnd ? index + added.length - 1 : index);
      if (shouldFocus) this.#focusTarget = focusName ? this.core.tree.node(focusName) : this.node.child(focused);
      return [...rows.slice(0, index), ...added, ...rows.slice(index)];
    });
  }

  /** An entry of `fields` carries a React key in place of its row's own id, which must not reach the values. */
  #newRows(values: readonly unknown[], rows: Row[]): Row[] {
    const { keyName = 'id' } = this.#props;
    const hasKeys = values.some((value) => isObject(value) && keyName in value);
    const originals = new Map<unknown, unknown>(hasKeys ? rows.map(({ key, value }) => [key, value]) : []);
    return values.map((value) => {
      if (!isObject(value) || !originals.has(value[keyName])) return newRow(value);
      const { [keyName]: key, ...content } = value;
      const original = originals.get(key);
      if (!isObject(original)) return newRow(original);
      if (this.#props.disabled === false && !('disabled' in original)) delete content.disabled;
      return newRow(Object.hasOwn(original, keyName) ? { ...content, [keyName]: original[keyName] } : content);
    });
  }
}
