export const POLICY_FILE = '.codeforge.yml';
/** The file may have either name, but not both. */
export const POLICY_FILES = [POLICY_FILE, '.codeforge.yaml'];
export const MAX_POLICY_BYTES = 64 * 1024;

export const BOTH_POLICY_FILES = `there is also a ${POLICY_FILES[1]}; keep one of the two`;
