import { sampleReview } from '@codeforge/testkit';

// The repository that the code recipes work on, and what the model says of it.

export const SHOP = {
  'check.sh': 'for file in test/*.sh; do sh "$file" || exit 1; done\n',
  'test/loads.sh': '. src/price.sh\n',
  'src/price.sh': 'price() { echo 10; }\n',
};

export const NEW_TEST = `echo '. src/price.sh; [ $(price 2) = 20 ] || { echo wrong total; exit 1; }' > test/two.sh`;

export const PRICE = `echo 'price() { echo $(($1 * 10)); }' > src/price.sh`;

export const plan = (...assignments) => ({
  structured: {
    title: 'Price by quantity',
    plan: 'price takes a count.',
    assignments: assignments.map(([profile, task]) => ({ profile: `squad-${profile}`, task })),
    decisions: ['Prices are whole, $(touch owned) `id`'],
  },
});

export const rejection = {
  structured: sampleReview({ file: 'src/price.sh', line: 1, description: 'No docs.' }),
};

export const found = (...findings) => [
  {
    structured: {
      findings: findings.map(([severity, title]) => ({
        file: 'src/price.sh',
        line: 1,
        severity,
        title,
        detail: 'See.',
      })),
    },
  },
];

// A real report is mostly not findings, and longer than what is kept of a command's output.
export const SCANNER = `entry='{"severity":"High","identifiers":[{"value":"eval"}],"location":{"file":"&"}}'
echo "{\\"vulnerabilities\\":[$(grep -l eval "$FINDING_FILE" | sed "s|.*|$entry|")],"
echo "\\"scanned\\":[$(seq -s, 100000)]}"\n`;

export const DEBT = { ...SHOP, 'src/debt': 'a\nb\nc\n', 'count.sh': 'cat src/debt | wc -l\n' };

// The figure is a count of steps, so that no test depends on the clock.
export const SLOW = { ...SHOP, 'src/work.sh': 'seq 200\n', 'steps.sh': 'sh src/work.sh | wc -l\n' };

export const PERF = { prompt: 'the work', benchmark_command: 'sh steps.sh', runs: 1 };
