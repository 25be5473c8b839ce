// Makes a test run on the compiled tier from each schema's first use.
import { createAccelerator } from '../../src/compile/accelerator';
import { setAccelerator } from '../../src/schema/traversal/accelerator';

setAccelerator(createAccelerator({ threshold: 0 }));
