import { chromium, type Browser } from 'playwright-core';
import { cleanEnv } from '../scratch.ts';
import { findChromium } from './find-chromium.ts';

/**
 * Launches the system's Chromium, headless. It resolves no host names, so it reaches only servers
 * on loopback.
 */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    env: cleanEnv(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
