export { type RequestSchemas, validateRequest } from './validate-request';
