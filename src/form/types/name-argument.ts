/** The type of a parameter that takes one field's name. */
export type NameArgument<_T, Name> = Name;
