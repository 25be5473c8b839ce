// Importing this entry turns the compiled tier on. Servers get it through the root entry's `node` condition.
import { setAccelerator } from '../schema/traversal/accelerator';
import { createAccelerator } from './accelerator';

// Compiling costs about as much as a few hundred interpreted runs save.
setAccelerator(createAccelerator({ threshold: 200 }));
