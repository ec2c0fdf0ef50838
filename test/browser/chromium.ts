import { chromium } from 'playwright-core';
import { findChromium } from '../../.ci/browser.mjs';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

export function launchChromium(args = []) {
  return chromium.launch({ executablePath: findChromium(), args: [...QUIET, ...args] });
}
