import { X509Certificate, hash } from 'node:crypto';

const JKS_MAGIC = 0xfe_ed_fe_ed;
const JKS_VERSION = 2;
const TRUSTED_CERTIFICATE = 2;
/** Java's usual password. It guards no secret here, and only enters the file's checksum. */
const PASSWORD = 'changeit';
const CHECKSUM_SALT = 'Mighty Aphrodite';

function uint(value: number, bytes: number): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntBE(value, 0, bytes);
  return buffer;
}

const text = (ascii: string): Buffer => Buffer.concat([uint(ascii.length, 2), Buffer.from(ascii)]);

/** Packs PEM certificates as a JKS file, because Java reads no PEM bundle. */
export function packTrustStore(certificates: string[]): Buffer {
  const entries = certificates.flatMap((pem, index) => {
    const { raw } = new X509Certificate(pem);
    const date = Buffer.alloc(8);
    const head = [uint(TRUSTED_CERTIFICATE, 4), text(`authority-${index}`), date];
    return [...head, text('X.509'), uint(raw.length, 4), raw];
  });
  const header = [JKS_MAGIC, JKS_VERSION, certificates.length].map((value) => uint(value, 4));
  const body = Buffer.concat([...header, ...entries]);
  const salt = [Buffer.from(PASSWORD, 'utf16le').swap16(), Buffer.from(CHECKSUM_SALT)];
  return Buffer.concat([body, hash('sha1', Buffer.concat([...salt, body]), 'buffer')]);
}

/**
 * Java ignores the proxy variables, so Maven and Gradle get properties. `JAVA_TOOL_OPTIONS` would
 * reach every Java program, but each would then print it.
 */
export function javaVariables(proxyUrl: string, trustStore?: string): Record<string, string> {
  const { hostname, port } = new URL(proxyUrl);
  const properties = [
    ...['http', 'https'].flatMap((name) => [
      `${name}.proxyHost=${hostname}`,
      `${name}.proxyPort=${port}`,
    ]),
    // Without this, Maven 3.9 ignores the others.
    'aether.connector.http.useSystemProperties=true',
    ...(trustStore ? [`javax.net.ssl.trustStore=${trustStore}`] : []),
  ];
  const options = properties.map((property) => `-D${property}`).join(' ');
  return { MAVEN_OPTS: options, GRADLE_OPTS: options };
}

/** Returns a command's own variables, with the proxy's options added to its own for Java. */
export function withJavaOptions(
  env: Record<string, string>,
  egress: { env: Record<string, string> } | undefined,
): Record<string, string> {
  const joined = ['MAVEN_OPTS', 'GRADLE_OPTS'].flatMap((name) => {
    const [own, ours] = [env[name], egress?.env[name]];
    return own === undefined || !ours || own.includes(ours) ? [] : [[name, `${own} ${ours}`]];
  });
  return { ...env, ...Object.fromEntries(joined) };
}
