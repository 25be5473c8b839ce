import { isSame } from '../is-same';
import { readKey, type Segment } from '../seam/path';
import type { Reader } from '../seam/reader';
import type { Field, Fields } from '../structures/fields';
import type { Items } from '../structures/items';
import type { Place } from '../traversal/place';
import type { Plan } from '../traversal/plan';
import type { Manner } from '../traversal/run';
import type { Toolkit } from '../traversal/toolkit';
import type { RunOptions } from '../typing/options';
import { Agenda } from './agenda';
import { Cell } from './cell';
import { fieldSlot, isSeparable, itemSlot, slotsOf } from './slots';
import { createView, Spot, Watcher } from './watches';

/** Keeps the cast value of every cell up to date, and collects the cells that must be checked again. */
export class CastTree {
  readonly toolkit: Toolkit;
  readonly options: RunOptions;
  readonly reader: Reader | undefined;
  readonly root: Cell;
  /** Who has read which raw value, and which cast one. */
  readonly rawSpots = new Spot();
  readonly castSpots = new Spot();
  readonly toCheck = new Agenda(1);
  values: unknown;
  readonly #toCast = new Agenda(2);
  readonly #onRemove: (cell: Cell) => void;

  constructor(
    toolkit: Toolkit,
    plan: Plan,
    options: RunOptions,
    reader: Reader | undefined,
    onRemove: (cell: Cell) => void,
  ) {
    this.toolkit = toolkit;
    this.options = options;
    this.reader = reader;
    this.#onRemove = onRemove;
    this.root = new Cell({ key: '', plan, turn: 0, order: 0 });
  }

  rootPlace(plan: Plan, values: unknown): Place {
    const place = new this.toolkit.Place(plan, values, values, this.options).settle();
    place.reader = this.reader ?? place.reader;
    return place;
  }

  /** Casts again what the changes reach. */
  update(values: unknown, changed: readonly (readonly Segment[])[]): void {
    this.values = values;
    if (!this.root.manner) this.#toCast.add(this.root);
    for (const path of changed) {
      let cell: Cell | undefined = this.root;
      for (const key of path) {
        if (cell) this.#invalidate(cell);
        cell = cell?.children?.get(String(key));
      }
      if (cell) this.#invalidateWithin(cell, cell.rawIn(values));
      this.rawSpots.touch(path);
      this.castSpots.touch(path);
    }
    this.#toCast.drain((cell) => this.refresh(cell));
  }

  /** Gives a cell to each value on the way to a path, at it and below it. */
  open(path: readonly Segment[], cell: Cell | undefined = this.root, depth = 0): void {
    if (!cell || cell.isOpen) return;
    this.refresh(cell);
    if (depth < path.length) {
      const child = this.childOf(cell, String(path[depth]));
      if (child) this.open(path, child, depth + 1);
      return;
    }
    for (const child of cell.children?.values() ?? []) this.open(path, child, depth);
    cell.isOpen = true;
    this.#addFields(cell, () => true);
  }

  childOf(cell: Cell, key: string): Cell | undefined {
    if (!cell.children?.has(key)) this.#addFields(cell, (field) => field.key === key);
    return cell.children?.get(key);
  }

  /** The cast value of a cell. */
  valueOf(cell: Cell): unknown {
    this.refresh(cell);
    cell.result ??= { value: this.#assemble(cell) };
    return cell.result.value;
  }

  /** Forgets a cell and all below it. */
  remove(top: Cell): void {
    top.forEach((cell) => {
      cell.casting?.end();
      this.#toCast.delete(cell);
      this.toCheck.delete(cell);
      this.#onRemove(cell);
    });
  }

  /** A view of the raw value of a container, as `from` shows it. */
  rawView(holder: Cell, watcher: Watcher, onRead?: (key: string) => void): object {
    const read = (path: readonly Segment[]): object => {
      watcher.watch(this.rawSpots.at(path));
      return holder.rawIn(this.values) as object;
    };
    const readOne = (key: string): unknown => {
      onRead?.(key);
      return readKey(read([...holder.path, key]), key);
    };
    return createView(holder.castPlan?.structure?.kind === 'items', readOne, () => {
      onRead?.('');
      return read(holder.path);
    });
  }

  /** Gives a cell to those of an object's fields that pass a test and have none yet. */
  #addFields(cell: Cell, test: (field: Field) => boolean): void {
    const { children, castPlan } = cell;
    if (!cell.isPartial || !children) return;
    const { ordered } = (castPlan as Plan).structure as Fields;
    ordered.forEach((field, turn) => {
      if (!test(field) || children.has(field.key)) return;
      const child = new Cell(fieldSlot(field, turn), cell);
      children.set(field.key, child);
      this.#invalidate(child);
    });
    cell.isPartial = children.size < ordered.length;
  }

  #invalidate(cell: Cell): void {
    this.#toCast.add(cell);
    this.toCheck.add(cell);
  }

  /** A text, number or boolean that built-in rules have passed as it is would only pass again, so it is spared. */
  #invalidateWithin(cell: Cell, raw: unknown): void {
    const { children, result, issues, slot } = cell;
    const isPassed = !issues.length && !cell.casting && slot.plan?.sieve;
    if (!children && isPassed && result && typeof raw !== 'object' && cell.raw === raw) return;
    this.#invalidate(cell);
    if (children) for (const child of children.values()) this.#invalidateWithin(child, child.readFrom(raw));
  }

  /** The siblings that have been cast before `cell`, as its conditions and transforms see them. */
  #siblingsView(holder: Cell, cell: Cell, watcher: Watcher): object {
    const structure = holder.castPlan?.structure as Fields;
    const readOne = (key: string): unknown => {
      const sibling = this.childOf(holder, key);
      if (!sibling) return undefined;
      const isCast = sibling.slot.turn < cell.slot.turn;
      watcher.watch((isCast ? this.castSpots : this.rawSpots).at(sibling.path));
      if (isCast) return this.valueOf(sibling);
      const field = structure.cyclic.find((each) => each.key === key);
      return field && structure.preview(field, sibling.rawIn(this.values), this.#holderPlace(cell, watcher));
    };
    const readAll = (): object =>
      Object.fromEntries(
        structure.ordered.map(({ key }) => [key, readOne(key)]).filter(([, value]) => value !== undefined),
      );
    return createView(false, readOne, readAll);
  }

  /** The place of the container of `cell`, for casting it. */
  #holderPlace(cell: Cell, watcher: Watcher): Place {
    const holder = cell.up as Cell;
    const plan = holder.castPlan as Plan;
    const raw = this.rawView(holder, watcher);
    const parent = plan.structure?.kind === 'fields' ? this.#siblingsView(holder, cell, watcher) : raw;
    const above = holder.up && this.#holderPlace(holder, watcher);
    return Object.assign(new this.toolkit.Place(plan, parent, raw, this.options, above, holder.up && holder.slot.key), {
      reader: holder.reader,
    });
  }

  /** Casts a cell again if it is due, after the cells above it, which decide whether it still exists. */
  refresh(cell: Cell): void {
    if (cell.up) this.refresh(cell.up);
    if (!this.#toCast.delete(cell)) return;
    const before = cell.children ? undefined : cell.result;
    const [wasSeparable, isNew] = [!!cell.children, !cell.manner];
    cell.casting?.end();
    cell.casting = undefined;
    cell.exception = undefined;
    let isReshaped = false;
    try {
      if (!this.#castAtOnce(cell)) isReshaped = this.#cast(cell);
    } catch (error) {
      this.#keepWhole(cell, cell.rawIn(this.values));
      cell.exception = { error };
    }
    this.toCheck.add(cell);
    const isChanged = cell.children ? isReshaped : wasSeparable || !before || !isSame(before.value, cell.result?.value);
    if (!isChanged || (isNew && cell.up)) return;
    if (!this.castSpots.isUnread) this.castSpots.touch(cell.path);
    for (let above = cell.up; above; above = above.up) {
      above.result = undefined;
      this.toCheck.add(above);
    }
  }

  /**
   * Deals with the two common cases, which read nothing else and so need no watching: a container that has kept its
   * shape, and a plain value that has its type once it is read. Returns whether the cell was one of them.
   */
  #castAtOnce(cell: Cell): boolean {
    const { up, children } = cell;
    const { plan } = cell.slot;
    if (!plan || plan.isDynamic) return false;
    const raw = cell.rawIn(this.values);
    if (children) {
      cell.result = undefined;
      return raw != null && plan.hasType(raw) && (!Array.isArray(raw) || raw.length === children.size);
    }
    if (!up?.casts || plan.structure || !plan.keepsTyped || plan.spec.strict) return false;
    const value = up.reader ? up.reader.read(raw, plan.schema) : raw;
    if (value == null || !plan.hasType(value)) return false;
    cell.castPlan = plan;
    cell.reader = up.reader;
    cell.manner = up.manner;
    cell.raw = raw;
    cell.result = { value };
    return true;
  }

  /** Returns whether the cell's children are now others. */
  #cast(cell: Cell): boolean {
    const watcher = new Watcher(() => this.#invalidate(cell));
    cell.casting = watcher;
    const { toolkit, options } = this;
    const { up, slot } = cell;
    const raw = cell.rawIn(this.values);
    const holder = up && this.#holderPlace(cell, watcher);
    cell.manner = { ...(up?.manner as Manner), notes: {} };
    const place = slot.plan && (holder ? holder.toCast(slot.plan, slot.key, raw) : this.rootPlace(slot.plan, raw));
    if (place && !up) cell.manner = toolkit.mannerOf(place, { isSync: false, isSafe: true });
    const { strict, strip } = place?.plan.spec ?? {};
    const isStripped = !!(slot.field && strip && up?.casts);
    const casts = up ? up.casts && !(slot.field && strict && cell.manner.honoursStrict) : !(options.strict ?? strict);
    const isAltered = casts !== cell.casts || place?.reader !== cell.reader;
    const earlier = cell.castPlan;
    Object.assign(cell, { castPlan: place?.plan, reader: place?.reader, casts });
    if (place && !isStripped && isSeparable(place)) return this.#separate(cell, raw, { isAltered, earlier });

    const run = new toolkit.Run(cell.manner);
    const structure = up?.castPlan?.structure;
    let value = raw;
    if (up?.casts && slot.field) {
      value = (structure as Fields).castField(slot.field, raw, holder as Place, run, place?.plan);
    } else if (casts && (!up || slot.key in (up.rawIn(this.values) as object) || (structure as Items).isTuple)) {
      value = toolkit.castPlace(place as Place, run);
    }
    this.#keepWhole(cell, value);
    return false;
  }

  #keepWhole(cell: Cell, value: unknown): void {
    for (const child of cell.children?.values() ?? []) this.remove(child);
    cell.children = undefined;
    cell.result = { value };
  }

  /** Gives a cell a child for each slot, keeping those whose schema is still the same. */
  #separate(
    cell: Cell,
    raw: unknown,
    { isAltered, earlier }: { isAltered: boolean; earlier: Plan | undefined },
  ): boolean {
    const plan = cell.castPlan as Plan;
    const old = cell.children;
    cell.result = undefined;
    if (old && !isAltered && plan === earlier) return Array.isArray(raw) && this.#resize(cell, old, raw.length);
    const isStrippingAltered = plan.spec.noUnknown !== earlier?.spec.noUnknown;
    let isReshaped = !old || isStrippingAltered;
    cell.children = new Map();
    cell.isPartial = !old && !cell.isOpen && plan.structure?.kind === 'fields';
    if (cell.isPartial) {
      // Any other field may put an issue at a path that is not its own.
      this.#addFields(cell, (field) => !field.plan?.isSelfContained);
      return true;
    }
    for (const slot of slotsOf(plan, raw)) {
      const name = String(slot.key);
      const kept = old?.get(name);
      const isSameSlot =
        kept &&
        !isAltered &&
        !isStrippingAltered &&
        kept.slot.plan === slot.plan &&
        kept.slot.turn === slot.turn &&
        kept.slot.field?.reference === slot.field?.reference;
      const child = isSameSlot ? Object.assign(kept, { slot }) : new Cell(slot, cell);
      cell.children.set(name, child);
      if (isSameSlot) old?.delete(name);
      else this.#invalidate(child);
      isReshaped ||= !isSameSlot;
    }
    for (const child of old?.values() ?? []) this.remove(child);
    return isReshaped || !!old?.size;
  }

  /** Gives an array's cell as many children as it has items. Returns whether it had another number. */
  #resize(cell: Cell, children: Map<string, Cell>, length: number): boolean {
    const { size } = children;
    for (let index = size; index < length; index++) {
      const child = new Cell(itemSlot(cell.castPlan?.structure as Items, index), cell);
      children.set(String(index), child);
      this.#invalidate(child);
    }
    for (let index = length; index < size; index++) {
      this.remove(children.get(String(index)) as Cell);
      children.delete(String(index));
    }
    return size !== length;
  }

  /** As in the traversal, a container in which casting changed nothing is the raw one. */
  #assemble(cell: Cell): unknown {
    const raw = cell.rawIn(this.values) as object;
    this.#addFields(cell, () => true);
    const children = [...(cell.children?.values() ?? [])];
    if (!cell.casts) return raw;
    if (Array.isArray(raw)) {
      const items = children.map((child) => this.valueOf(child));
      return items.every((item, index) => item === raw[index]) ? raw : items;
    }
    const plan = cell.castPlan as Plan;
    const fields = plan.structure as Fields;
    let changes: unknown[] | undefined;
    for (const child of children) {
      const { field } = child.slot;
      const value = this.valueOf(child);
      if (!field || field.index < 0 || !fields.differs(raw, field, child.readFrom(raw), value)) continue;
      changes ??= [];
      changes[field.index] = value;
    }
    return fields.assemble(raw, changes, this.options.stripUnknown ?? plan.spec.noUnknown);
  }
}
