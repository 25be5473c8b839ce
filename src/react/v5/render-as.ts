import { cloneElement, createElement, type ElementType, isValidElement, type ReactElement } from 'react';

/** Renders an `as` prop, which is a tag, a component or an element. */
export function renderAs(as: ElementType | ReactElement, props: object): ReactElement {
  return isValidElement(as) ? cloneElement(as, props) : createElement(as as ElementType, props);
}
