import type { Message } from '../messages/message-types';
import type { Fields } from '../structures/fields';
import { planOf } from '../traversal/plan';
import { predicate, Rule, type Scope } from './rule';

function unknownKeys(value: object, { schema }: Scope): string[] {
  return (planOf(schema).structure as Fields).unknownKeys(value);
}

/** Refuses the keys that an object does not declare. When lifted, it only takes the place of an earlier such rule. */
export function knownKeysRule(
  name: 'exact' | 'noUnknown',
  { message, isLifted }: { message?: Message; isLifted?: boolean },
): Rule {
  const options = { name, key: ['object', name], message, exclusive: true } as const;
  if (isLifted) return new Rule(predicate(Boolean), options);
  return new Rule(
    {
      constraint: { kind: 'knownKeys' },
      test: (value: object, scope: Scope): boolean => !unknownKeys(value, scope).length,
      details: (value, scope) => ({
        [name === 'exact' ? 'properties' : 'unknown']: unknownKeys(value, scope).join(', '),
      }),
    },
    options,
  );
}
