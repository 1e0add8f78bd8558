#!/bin/sh
# Puts mise into a folder, from its makers' npm package for this processor. It is a single program.
set -eu
version=2026.9.15
out=$(realpath -m "${1:?usage: unpack-mise.sh FOLDER}")
downloads=$(mktemp -d)
trap 'rm -rf "$downloads"' EXIT
cd "$downloads"

tarball=$(npm pack --silent "@jdxcode/mise-linux-$(node -p process.arch)@$version")
tar -xzf "$tarball" package/bin/mise
install -D -m 0755 package/bin/mise "$out/mise"
