const LOCKFILES = `
  package-lock.json npm-shrinkwrap.json pnpm-lock.yaml yarn.lock bun.lock bun.lockb deno.lock
  Cargo.lock go.sum go.work.sum Gemfile.lock composer.lock poetry.lock Pipfile.lock uv.lock pdm.lock
  packages.lock.json gradle.lockfile Podfile.lock Package.resolved pubspec.lock mix.lock flake.lock
  .terraform.lock.hcl`;
const MINIFIED = '*.min.js *.min.mjs *.min.css *.js.map *.mjs.map *.css.map';
const GENERATED = `
  *.pb.go *.pb.gw.go *.pb.cc *.pb.h *_pb2.py *_pb2.pyi *_pb2_grpc.py *_pb.js *_pb.d.ts
  zz_generated*.go *.generated.* *.g.dart *.freezed.dart *.g.cs *.Designer.cs __generated__/`;
const VENDORED = 'node_modules/ bower_components/ vendor/ third_party/ Pods/ .yarn/releases/';

/**
 * These globs match generated and vendored files. `build/` and `dist/` are not listed, because
 * people write code in them too.
 */
export const DEFAULT_IGNORES = [LOCKFILES, MINIFIED, GENERATED, VENDORED].flatMap((globs) =>
  globs.trim().split(/\s+/),
);
