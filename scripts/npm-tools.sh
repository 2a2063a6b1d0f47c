#!/bin/sh
# Installs the npm packages of the module $1, unless they are those of its lock file already.
set -eu
cd "$(dirname "$0")/../$1"

# The copy says which lock file the installed tools came from.
if ! cmp -s package-lock.json node_modules/installed-lock.json; then
  npm ci --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel=error
  cp package-lock.json node_modules/installed-lock.json
fi
