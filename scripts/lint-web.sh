#!/bin/sh
# Lints the JavaScript, styles and markup of the pages; with --format, lays them out instead.
set -eu
cd "$(dirname "$0")/.."

if ! command -v npm >/dev/null; then
  echo "lint-web: linting the pages needs Node.js and npm" >&2
  exit 2
fi

# The copy says which lock file the installed tools came from.
tools=explorer/node_modules
if ! cmp -s explorer/package-lock.json $tools/installed-lock.json; then
  (cd explorer && npm ci --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel=error)
  cp explorer/package-lock.json $tools/installed-lock.json
fi

prettier() {
  $tools/.bin/prettier --print-width 100 --log-level warn "$1" \
    'explorer/*.{js,json}' 'explorer/src/**/*.{js,css,html}' '{explorer,grader}/src/**/*.js'
}

if [ "${1:-}" = --format ]; then
  prettier --write
else
  $tools/.bin/eslint --config explorer/eslint.config.js --max-warnings 0 \
    'explorer/*.js' '{explorer,grader}/src/**/*.js'
  $tools/.bin/tsc --project explorer
  prettier --check
fi
