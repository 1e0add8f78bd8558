import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { text } from 'node:stream/consumers';
import { Settings, createOutbound } from '@codeforge/runtime';
import {
  SYSTEM_PATH,
  TestRepo,
  hasSandbox,
  makeCertificate,
  scratchDir,
  startRegistry,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import which from 'which';
import { listPlaceholderVariables } from '../environment/placeholder-variables.ts';
import { createGit } from '../git/git.ts';
import { runProcess } from '../process/run-process.ts';
import { chooseSandbox } from './choose-sandbox.ts';
import { withJavaOptions } from './java-options.ts';
import { openEgress } from './open-egress.ts';
import { createRegistryAuthority } from './registry-authority.ts';

const signal = new AbortController().signal;
const inSandbox = hasSandbox ? describe : describe.skip;
const withJava = which.sync('javac', { path: SYSTEM_PATH, nothrow: true }) ? test : test.skip;

inSandbox('a private registry', () => {
  let registry, sandbox, egress;

  beforeAll(async () => {
    const certificate = await makeCertificate();
    registry = await startRegistry({ certificate, isPrivate: true });
    await registry.publish(
      { name: '@acme/tiny', version: '1.0.0' },
      { 'index.js': 'console.log("tiny runs")' },
    );
    const config = Settings.parse({ network: { ca_file: certificate.certFile } });
    ({ sandbox } = await chooseSandbox({ ...config, data_dir: scratchDir('data') }, SYSTEM_PATH));
    const { connect, authorities } = createOutbound(config);
    const keys = [{ host: registry.host, token: registry.login.token }];
    const registries = { keys, authority: await createRegistryAuthority(authorities) };
    egress = await openEgress(sandbox, { allowHosts: [registry.host], connect, registries });
  });
  afterAll(() => Promise.all([egress?.close(), registry?.close()]));

  /** Runs a script among these files, with their placeholder variables. */
  async function run(files, script, { mounts = [], env: own = {} }) {
    const repo = new TestRepo();
    const git = createGit(
      ({ argv, env }) => ({ argv, env: { ...env, PATH: SYSTEM_PATH }, cwd: repo.dir }),
      signal,
    );
    const placeholders = await listPlaceholderVariables(git, repo.commit('main', files));
    const writes = Object.entries(files).map(
      ([name, content]) => `echo ${btoa(content)} | base64 -d > ${name}`,
    );
    const command = {
      argv: ['sh', '-c', ['mkdir app', 'cd app', ...writes, `(${script}) 2>&1`].join(' && ')],
      env: {
        PATH: sandbox.searchPath,
        HOME: '/tmp/home',
        ...egress.env,
        ...placeholders,
        ...withJavaOptions(own, egress),
      },
      cwd: '/tmp',
    };
    const access = { mounts: [...mounts, ...egress.mounts], bridges: [egress], egress };
    return (await runProcess(sandbox.wrap(command, access), { signal }, text)).output;
  }

  const npmrc = ({ url, host }) => ({
    '.npmrc': `registry=${url}/\n//${host}/:_authToken=\${NPM_TOKEN}\nalways-auth=true\n`,
  });
  const yarnrc = ({ url }) => ({
    '.yarnrc.yml': `npmRegistryServer: "${url}"\nnpmAlwaysAuth: true\nnpmAuthToken: "\${NPM_TOKEN}"\nnodeLinker: node-modules\nenableTelemetry: false\nnpmMinimalAgeGate: 0\n`,
  });

  test.each([
    ['pnpm', 'bin/pnpm.cjs install --config.update-notifier=false', npmrc],
    ['yarn', 'bin/yarn.js install --non-interactive', npmrc],
    ['@yarnpkg/cli-dist', 'bin/yarn.js install', yarnrc],
  ])('serves %s, whose settings name a token', async (name, command, settings) => {
    const source = realpathSync(
      fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url)),
    );
    const files = {
      ...settings(registry),
      'package.json': '{"dependencies":{"@acme/tiny":"1.0.0"}}',
    };
    const script = `node=/opt/codeforge/bin/node; $node /opt/manager/${command} && $node node_modules/@acme/tiny`;
    const output = await run(files, script, { mounts: [{ source, target: '/opt/manager' }] });
    expect(output).toContain('tiny runs');
  });

  withJava("serves Java with Maven's options, which keep the repository's own", async () => {
    const source = `class Get { public static void main(String[] args) throws Exception {
      System.out.println(System.getProperty("own"));
      new java.net.URI(args[0]).toURL().openStream().transferTo(System.out);
    } }`;
    const script = `java $MAVEN_OPTS Get.java ${registry.url}/-/whoami`;
    const output = await run({ 'Get.java': source }, script, { env: { MAVEN_OPTS: '-Down=kept' } });
    expect(output).toMatch(/kept.*"builder"/s);
  });
});
