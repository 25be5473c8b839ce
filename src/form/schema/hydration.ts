import { hasBeenRegistered, isChoice, optionsOf } from '../fields/elements';
import type { InputElement } from '../fields/field';

const inEditedGroups: WeakSet<InputElement> = /* @__PURE__ */ new WeakSet();

/** A group's refs come one by one, and writing the defaults to one member would undo the user's choice of another. */
function isChoiceEdited(element: InputElement): boolean {
  const named = element.form?.elements.namedItem(element.name);
  const group = named && !('tagName' in named) ? [...(named as Iterable<InputElement>)] : [element];
  if (group.some((choice) => choice.checked !== choice.defaultChecked && !hasBeenRegistered(choice))) {
    for (const choice of group) inEditedGroups.add(choice);
  }
  return inEditedGroups.has(element);
}

/** Whether an input that came from the server holds something other than what its markup gave it. */
export function isEditedBeforeHydration(element: InputElement): boolean {
  if (hasBeenRegistered(element)) return false;
  if (isChoice(element)) return isChoiceEdited(element);
  const options = optionsOf(element);
  if (element.type === 'select-multiple') return options.some((option) => option.selected !== option.defaultSelected);
  if (element.type === 'select-one') {
    const initial = options.find((option) => option.defaultSelected) ?? options.find((option) => !option.disabled);
    return !!initial && initial.value !== element.value;
  }
  if (element.defaultValue === undefined || element.value === element.defaultValue) return false;
  // The browser tidies the markup's value too, and gives a range or a colour one of its own.
  const untouched = element.cloneNode() as InputElement;
  untouched.value = element.defaultValue;
  return untouched.value !== element.value;
}
