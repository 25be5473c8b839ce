import { coercion, scalarText, type Transform } from './transform';

const zero = 48;
const point = 46;
const mostExactDigits = 15;

/**
 * The value of digits with at most one point, and 0 for any other text. The digits and their power of ten are both exact,
 * so the quotient is what `Number` gives, which takes twice as long because it leaves JavaScript.
 */
function readShortDecimal(text: string): number {
  let digits = 0;
  let scale = 0;
  for (let position = 0; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === point && scale === 0) scale = 1;
    else if (code < zero || code > zero + 9) return 0;
    else {
      digits = digits * 10 + code - zero;
      scale *= 10;
    }
  }
  return digits / (scale || 1);
}

/** Yup's loose reading: `'0x1f'` and `'4 5'` are numbers, and the empty string is not. */
export const toNumber: Transform = /* @__PURE__ */ coercion((value: unknown): number => {
  if (typeof value !== 'string') return Number.parseFloat(scalarText(value) ?? '');
  const amount = (value.length <= mostExactDigits && readShortDecimal(value)) || +value;
  return amount || (/\s|^$/.test(value) ? +(value.replace(/\s/g, '') || Number.NaN) : amount);
});
