import { array, type InferType, number, object, string } from 'formwright';

const item = object({
  name: string().required('Enter a name'),
  quantity: number().typeError('Not a number').required('Required').integer('Not whole').min(0, '0 or more'),
  price: number().typeError('Not a number').required('Required').positive('Above 0'),
});

export const stockSchema = object({ items: array(item).required() });

export type Stock = InferType<typeof stockSchema>;

const products = ['Bandage', 'Collar', 'Syringe', 'Shampoo', 'Dry food', 'Chew toy', 'Brush'];
const sizes = ['small', 'medium', 'large'];

export const sampleStock: Stock = {
  items: Array.from({ length: 10_000 }, (_, index) => ({
    name: `${products[index % products.length]}, ${sizes[index % sizes.length]}`,
    quantity: (index * 37 + 12) % 90,
    price: (((index * 53) % 40) * 100 + 295) / 100,
  })),
};
