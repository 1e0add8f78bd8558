import type { Turn } from '../model/turn.ts';

const FILE = 'src/cart.js';

const BEFORE = `export function total(items) {
  let cents = 0;
  for (const item of items) cents += item.cents * item.quantity;
  return cents;
}
`;

const AFTER = `export function total(items, discountPercent = 0) {
  let cents = 0;
  for (const item of items) cents += item.cents * item.quantity;
  return cents - cents * discountPercent;
}
`;

export const DEMO = {
  base: { 'README.md': '# Shop\n', [FILE]: BEFORE },
  change: { [FILE]: AFTER },
  title: 'Add a discount to the cart',
};

export const DEMO_TURNS: Turn[] = [
  { tool: { name: 'Read', input: { file_path: FILE } } },
  {
    structured: {
      verdict: 'request_changes',
      score: 3,
      summary:
        'The discount is used as a fraction but named as a percentage, so totals go negative.',
      issues: [
        {
          severity: 'critical',
          file: FILE,
          line: 4,
          description: 'With `discountPercent = 10`, a cart of 500 cents comes to -4500.',
          suggestion: 'Divide by 100, and round to whole cents.',
        },
        {
          severity: 'minor',
          file: 'README.md',
          line: 1,
          description: 'The new parameter is not documented.',
          suggestion: '',
        },
      ],
      auto_fixable: true,
    },
  },
];
