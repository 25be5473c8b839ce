import { string } from 'formwright';
import { testCases } from '../cases';

const uuid = (version: string, variant: string) => `018f3c2a-7b1e-${version}c4d-${variant}a10-5e6f7a8b9c0d`;

testCases({
  'versions 1 to 8 are UUIDs': {
    schema: string().uuid(),
    accepts: [...'12345678'].map((version) => uuid(version, '8')),
    rejects: [...'09af'].map((version) => uuid(version, '8')),
  },
  'the variant is the one of RFC 9562': {
    schema: string().uuid(),
    accepts: [...'89abAB'].map((variant) => uuid('7', variant)),
    rejects: [...'07cf'].map((variant) => uuid('7', variant)),
  },
  'the max UUID is a UUID': {
    schema: string().uuid(),
    accepts: ['ffffffff-ffff-ffff-ffff-ffffffffffff', 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'],
    rejects: ['ffffffff-ffff-ffff-ffff-fffffffffffe'],
  },
});
