import { bool, boolean } from 'formwright';
import { testCases } from './cases';

testCases({
  'a boolean schema accepts both values': { schema: boolean().required(), accepts: [true, false, Object(false)] },
  'true, false, 1 and 0 are cast, as text in any letter case too': {
    schema: boolean(),
    casts: [
      ['true', true],
      ['TRUE', true],
      ['1', true],
      [1, true],
      ['False', false],
      ['0', false],
      [0, false],
    ],
  },
  'nothing else is truthy or falsy': {
    schema: boolean(),
    rejects: ['', 'yes', 'on', ' true', 2, {}],
    messages: [['no', 'this must be a `boolean` type, but the final value was: `"no"`.']],
  },
  'bool is another name for boolean': { schema: bool(), casts: [['true', true]], rejects: ['x'] },
  'isTrue refuses false, but not absence': {
    schema: boolean().isTrue().nullable(),
    accepts: [true, undefined, null],
    messages: [[false, 'this field must be true']],
    failures: [[false, 'is-value']],
  },
  'isFalse refuses true': {
    schema: boolean().isFalse(),
    accepts: [false],
    messages: [[true, 'this field must be false']],
  },
  'the later of isTrue and isFalse wins, with its message': {
    schema: boolean().isFalse('Untick it').isTrue('Tick it'),
    accepts: [true],
    messages: [[false, 'Tick it']],
  },
});
