#!/bin/sh
# Packs the built checkout into target/dist: an archive that needs only Java, the jar alone, and the
# VS Code extension.
set -eu
cd "$(dirname "$0")/.."

name=trinity-$(./trinity --version | cut -d ' ' -f 2)
rm -rf target/dist
sh scripts/install.sh "$PWD/target/dist/$name"
# The class-data archive fits only this machine; the launcher makes another.
rm -rf "target/dist/$name/lib/trinity/installed" "target/dist/$name/lib/trinity/cds"
for command in trinity gcl lanscii vecti; do
  awk '{ printf "%s\r\n", $0 }' scripts/trinity.cmd >"target/dist/$name/bin/$command.cmd"
done
tar -C target/dist -czf "target/dist/$name.tar.gz" "$name"
rm -rf "target/dist/$name"
cp target/app/trinity.jar "target/dist/$name.jar"
if command -v npm >/dev/null; then
  sh scripts/vsix.sh "$PWD/target/dist/$name.vsix"
else
  echo 'Skipping the VS Code extension: npm is not installed.'
fi
ls target/dist/*
