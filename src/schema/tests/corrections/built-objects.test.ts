import { object, string } from 'formwright';
import { testCases } from '../cases';

testCases({
  'a missing object is built with its declared keys only, whatever its conditions name': {
    schema: object({ name: string().when('nickname', ([nickname], schema) => schema.default(nickname)) }).exact(),
    casts: [[undefined, {}]],
  },
});
