/** The entry of `sandbox.setup_hosts` that stands for the hosts below. */
const PRESET = 'public_registries';

const PUBLIC_REGISTRIES = {
  node: ['registry.npmjs.org', 'registry.yarnpkg.com', 'repo.yarnpkg.com', 'nodejs.org'],
  python: ['pypi.org', 'files.pythonhosted.org', 'releases.astral.sh'],
  // The module proxy redirects large downloads to Google's storage.
  go: ['proxy.golang.org', 'sum.golang.org', 'storage.googleapis.com', 'go.dev', 'dl.google.com'],
  rust: [
    'crates.io',
    'index.crates.io',
    'static.crates.io',
    'static.rust-lang.org',
    'sh.rustup.rs',
  ],
  maven: ['repo.maven.apache.org', 'repo1.maven.org', 'maven.google.com'],
  gradle: [
    'plugins.gradle.org',
    'plugins-artifacts.gradle.org',
    'services.gradle.org',
    'downloads.gradle.org',
  ],
  ruby: ['rubygems.org', 'index.rubygems.org', 'cache.ruby-lang.org'],
  mise: ['mise.jdx.dev', 'mise-versions.jdx.dev', 'mise-java.jdx.dev'],
  // Builds of Python, Java and Gradle, and most of mise's other tools, are GitHub releases.
  releases: [
    'github.com',
    'api.github.com',
    'objects.githubusercontent.com',
    'release-assets.githubusercontent.com',
  ],
};

/** Replaces `public_registries` in a list of hosts with the hosts that it stands for. */
export function expandHostPreset(hosts: readonly string[]): string[] {
  return hosts.flatMap((host) =>
    host === PRESET ? Object.values(PUBLIC_REGISTRIES).flat() : host,
  );
}
