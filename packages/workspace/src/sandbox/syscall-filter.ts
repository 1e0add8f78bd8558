interface Architecture {
  /** The AUDIT_ARCH value from linux/audit.h. */
  id: number;
  clone: number;
  unshare: number;
  /** The syscall numbers of add_key, request_key and keyctl. */
  keyring: number[];
}

const ARCHITECTURES: Partial<Record<NodeJS.Architecture, Architecture>> = {
  x64: { id: 0xc000_003e, clone: 56, unshare: 272, keyring: [248, 249, 250] },
  arm64: { id: 0xc000_00b7, clone: 220, unshare: 97, keyring: [217, 218, 219] },
};
const CLONE3 = 435;
const FIRST_X32_CALL = 0x4000_0000;
const CLONE_NEWUSER = 0x1000_0000;

/** Classic BPF: an operation, how many to skip if a test holds and if it fails, and an operand. */
type Instruction = [code: number, ifTrue: number, ifFalse: number, operand: number];

const [EQUALS, AT_LEAST, HAS_BITS] = [0x15, 0x35, 0x45];
const LOAD_CALL: Instruction = [0x20, 0, 0, 0];
const LOAD_ARCHITECTURE: Instruction = [0x20, 0, 0, 4];
const LOAD_FLAGS: Instruction = [0x20, 0, 0, 16];
const ALLOW: Instruction = [0x06, 0, 0, 0x7fff_0000];
const EPERM: Instruction = [0x06, 0, 0, 0x5_0001];
const ENOSYS: Instruction = [0x06, 0, 0, 0x5_0026];

function when(test: number, operand: number, ...steps: Instruction[]): Instruction[] {
  return [[test, 0, steps.length, operand], ...steps];
}

function encode([code, ifTrue, ifFalse, operand]: Instruction): Buffer {
  const bytes = Buffer.from([code, 0, ifTrue, ifFalse, 0, 0, 0, 0]);
  bytes.writeUInt32LE(operand, 4);
  return bytes;
}

/**
 * Builds a seccomp program that blocks the keyrings, which a sandbox inherits from the worker, and
 * new user namespaces, which expose much of the kernel. Bubblewrap's own option for blocking user
 * namespaces fails under root.
 */
export function syscallFilter(mayNest: boolean): Buffer {
  const architecture = ARCHITECTURES[process.arch];
  if (!architecture) return encode(ALLOW);
  const { id, clone, unshare, keyring } = architecture;
  const unlessNewUser = [LOAD_FLAGS, ...when(HAS_BITS, CLONE_NEWUSER, EPERM), ALLOW];
  const noNesting = [
    // A filter cannot read the flags of clone3. Without that call, libc uses clone.
    ...when(EQUALS, CLONE3, ENOSYS),
    ...[clone, unshare].flatMap((call) => when(EQUALS, call, ...unlessNewUser)),
  ];
  const rules = [
    LOAD_CALL,
    ...when(AT_LEAST, FIRST_X32_CALL, ENOSYS),
    ...keyring.flatMap((call) => when(EQUALS, call, ENOSYS)),
    ...(mayNest ? [] : noNesting),
    ALLOW,
  ];
  return Buffer.concat([LOAD_ARCHITECTURE, ...when(EQUALS, id, ...rules), ENOSYS].map(encode));
}
