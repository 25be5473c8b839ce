export type { Limits } from './limits';
export type { ParseOptions } from './options';
export { parseFormData } from './parse-form-data';
export { parseQuery } from './parse-query';
export { parseRequest } from './parse-request';
export { parseResponse } from './parse-response';
export { type Problem, toProblem } from './problem';
export { type StringifyQueryOptions, stringifyQuery } from './stringify-query';
export type { SubmissionResult } from './submission';
