// The root entry on servers: the schemas, with the compiled tier turned on.
import './index';

export * from '../schema/index';
