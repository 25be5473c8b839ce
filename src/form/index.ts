export { createFormControl } from './create-form-control';
export { appendErrors, get, set } from './methods/path-access';
export { setIssues } from './schema/set-issues';
export { yupResolver } from './schema/yup-resolver';
export type * from './types';
