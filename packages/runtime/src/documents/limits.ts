/** These limits hold for JSON and YAML alike. In YAML they apply after aliases are expanded. */
export const MAX_NESTING = 32;
export const MAX_VALUES = 20_000;

export const TOO_DEEP = `is nested deeper than the limit of ${MAX_NESTING} levels`;
export const TOO_MANY_VALUES = 'has more than the limit of 20,000 values';
