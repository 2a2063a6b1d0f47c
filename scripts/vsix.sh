#!/bin/sh
# Packs the VS Code extension of the built checkout as the file $1, an absolute path. Needs npm.
set -eu
cd "$(dirname "$0")/.."
root=$PWD

sh scripts/npm-tools.sh editor
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
cp editor/package.json editor/package-lock.json editor/src/vscode/* "$stage"
cd "$stage"
npm ci --omit=dev --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel=error
rm package-lock.json
# Of the libraries, only the code and the licences are needed.
printf '%s\n' '**/*.d.ts' '**/*.map' >.vscodeignore
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$root/target/app/trinity.jar" trinity.editor.textmate.ExtensionFiles \
  "$root" . "$("$root/trinity" --version | cut -d ' ' -f 2)"
"$root/editor/node_modules/.bin/vsce" package --allow-missing-repository --skip-license --out "$1" >/dev/null
