/** Schemas as Yup's users write them. The data is valid, so the hand-written checks only accept or refuse. */
import { isEmail, isInteger, isNumber, isObject, isText } from '../by-hand';
import type { Subject } from '../subject';

const refused = 1;
const takenNames: Set<unknown> = new Set(['root', 'admin']);
const earliest: Date = new Date('2020-01-01T00:00:00Z');

function hasDigit(text: string): boolean {
  return /\d/.test(text);
}

function addsUp(shares: number[]): boolean {
  return shares.reduce((sum, share) => sum + share, 0) === 100;
}

async function isFree(name: unknown): Promise<boolean> {
  return !takenNames.has(name);
}

function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}

export const conditions: Subject = {
  title: 'Fields that depend on others with when',
  generate(random) {
    const business = random.boolean();
    const delivery = random.pick(['post', 'collect']);
    return {
      name: random.words(2, 3),
      business,
      company: business ? random.words(1, 3) : undefined,
      delivery,
      address: delivery === 'post' ? random.words(3, 6) : undefined,
      quantity: random.integer(1, business ? 500 : 10),
    };
  },
  yup: ({ object, string, number, boolean }) =>
    object({
      name: string().required().max(60),
      business: boolean().required(),
      company: string().when('business', { is: true, then: (schema) => schema.required().max(60) }),
      delivery: string().required().oneOf(['post', 'collect']),
      address: string().when('delivery', {
        is: (delivery: string) => delivery === 'post',
        then: (schema) => schema.required().max(120),
        otherwise: (schema) => schema.notRequired(),
      }),
      quantity: number()
        .required()
        .integer()
        .min(1)
        .when('business', ([business], schema) => schema.max(business ? 500 : 10)),
    }),
  byHand(data) {
    if (!isObject(data) || !isText(data.name, 1, 60) || typeof data.business !== 'boolean') return refused;
    if (data.business && !isText(data.company, 1, 60)) return refused;
    if (data.delivery === 'post' ? !isText(data.address, 1, 120) : data.delivery !== 'collect') return refused;
    return isInteger(data.quantity, 1, data.business ? 500 : 10) ? data : refused;
  },
};

export const references: Subject = {
  title: 'Limits taken from other fields with ref',
  generate(random) {
    const password = random.words(2, 4);
    const least = random.integer(0, 50);
    return { email: random.email(), password, repeated: password, least, wanted: least + 5, most: least + 20 };
  },
  yup: ({ object, string, number, ref }) =>
    object({
      email: string().required().email(),
      password: string().required().min(8).max(64),
      repeated: string()
        .required()
        .oneOf([ref('password')], 'The passwords differ'),
      least: number().required().min(0),
      wanted: number().required().min(ref('least')).max(ref('most')),
      most: number().required().min(ref('least')),
    }),
  byHand(data) {
    if (!isObject(data) || !isEmail(data.email) || !isText(data.password, 8, 64)) return refused;
    const { least, wanted, most } = data;
    if (data.repeated !== data.password || !isNumber(least, 0, Infinity)) return refused;
    return isNumber(most, least, Infinity) && isNumber(wanted, least, most) ? data : refused;
  },
};

export const customTests: Subject = {
  title: 'Custom tests',
  generate(random) {
    const share = random.integer(1, 60);
    return {
      name: random.word(),
      password: `${random.words(2, 3)}${random.integer(0, 99)}`,
      seats: random.integer(1, 20) * 2,
      shares: [share, 30, 70 - share],
    };
  },
  yup: ({ object, array, string, number }) =>
    object({
      name: string()
        .required()
        .test('free', '${path} is taken', (name) => !takenNames.has(name)),
      password: string()
        .required()
        .test('digit', '${path} needs a digit', hasDigit)
        .test('differs', '${path} is the name', (password, { parent }) => password !== parent.name),
      seats: number()
        .required()
        .test('even', (seats, context) => seats % 2 === 0 || context.createError({ message: 'Seats come in pairs' })),
      shares: array(number().required()).required().test('whole', '${path} must add up to 100', addsUp),
    }),
  byHand(data) {
    if (!isObject(data) || !isText(data.name, 1, Infinity) || takenNames.has(data.name)) return refused;
    const { password, seats, shares } = data;
    if (!isText(password, 1, Infinity) || !hasDigit(password) || password === data.name) return refused;
    if (typeof seats !== 'number' || seats % 2 !== 0 || !Array.isArray(shares)) return refused;
    return shares.every((share) => typeof share === 'number') && addsUp(shares) ? data : refused;
  },
};

export const transforms: Subject = {
  title: 'Transforms and defaults',
  generate: (random) => ({
    name: `${random.pick(['', ' '])}${random.words(2, 3)}${random.pick(['', '  '])}`,
    email: random.boolean() ? random.email() : random.email().toUpperCase(),
    phone: `(${random.integer(200, 999)}) ${random.integer(200, 999)}-${random.integer(1000, 9999)}`,
    age: random.boolean() ? '' : String(random.integer(18, 99)),
    language: random.pick(['de', 'ja', undefined]),
  }),
  yup: ({ object, string, number }) =>
    object({
      name: string().trim().required().max(60),
      email: string().lowercase().required().email(),
      phone: string().transform(digitsOf).required().length(10),
      age: number()
        .nullable()
        .transform((value, original) => (original === '' ? null : value))
        .min(18),
      language: string().default('en'),
    }),
  byHand(input) {
    if (!isObject(input)) return refused;
    const name = String(input.name).trim();
    const email = String(input.email).toLowerCase();
    const phone = digitsOf(String(input.phone));
    const age = input.age === '' ? null : Number(input.age);
    const { language = 'en' } = input;
    if (!isText(name, 1, 60) || !isEmail(email) || phone.length !== 10 || typeof language !== 'string') return refused;
    return age === null || age >= 18 ? { name, email, phone, age, language } : refused;
  },
};

export const stripping: Subject = {
  title: 'Unknown keys removed with stripUnknown',
  generate: (random) => ({
    id: random.integer(1, 1_000_000),
    title: random.words(2, 6),
    etag: random.word(),
    price: random.price(),
    internal: random.boolean() ? { rank: random.integer(1, 9) } : undefined,
    seller: { name: random.words(1, 3), rating: random.integer(0, 5), token: random.word() },
  }),
  yup: ({ object, string, number }) =>
    object({
      id: number().required().integer().min(1),
      title: string().required().max(120),
      price: number().required().min(0),
      seller: object({ name: string().required().max(60), rating: number().required().min(0).max(5) }).required(),
    }),
  byHand(input) {
    if (!isObject(input) || !isObject(input.seller)) return refused;
    const { id, title, price } = input;
    const { name, rating } = input.seller;
    if (!isInteger(id, 1, Infinity) || !isText(title, 1, 120) || !isNumber(price, 0, Infinity)) return refused;
    return isText(name, 1, 60) && isNumber(rating, 0, 5) ? { id, title, price, seller: { name, rating } } : refused;
  },
};

export const dates: Subject = {
  title: 'Dates read from ISO strings',
  generate: (random) => ({
    guest: random.words(2, 3),
    booked: random.instant(2023),
    arrival: random.instant(2024),
    departure: random.instant(2025),
  }),
  yup: ({ object, string, date, ref }) =>
    object({
      guest: string().required().max(60),
      booked: date().required().min(earliest),
      arrival: date().required().min(earliest),
      departure: date().required().min(ref('arrival')),
    }),
  byHand(input) {
    if (!isObject(input) || !isText(input.guest, 1, 60)) return refused;
    const booked = new Date(String(input.booked));
    const arrival = new Date(String(input.arrival));
    const departure = new Date(String(input.departure));
    const lateEnough = booked.getTime() >= earliest.getTime() && arrival.getTime() >= earliest.getTime();
    if (!(lateEnough && departure.getTime() >= arrival.getTime())) return refused;
    return { guest: input.guest, booked, arrival, departure };
  },
};

export const asyncTest: Subject = {
  title: 'A sign-up with an async test',
  generate: (random) => ({
    name: random.word(),
    email: random.email(),
    password: random.words(2, 4),
    age: random.integer(18, 99),
    terms: true,
  }),
  yup: ({ object, string, number, boolean }) =>
    object({
      name: string().required().min(3).max(20).test('free', '${path} is taken', isFree),
      email: string().required().email(),
      password: string().required().min(8).max(64),
      age: number().required().integer().min(18),
      terms: boolean().required().isTrue(),
    }),
  async byHand(data) {
    if (!isObject(data) || !isText(data.name, 3, 20) || !isEmail(data.email)) return refused;
    if (!isText(data.password, 8, 64) || !isInteger(data.age, 18, Infinity) || data.terms !== true) return refused;
    return (await isFree(data.name)) ? data : refused;
  },
};
