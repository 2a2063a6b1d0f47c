#!/bin/sh
# Lints the JavaScript, styles and markup of the pages and the extension; with --format, lays them
# out instead.
set -eu
cd "$(dirname "$0")/.."

if ! command -v npm >/dev/null; then
  echo "lint-web: linting the pages needs Node.js and npm" >&2
  exit 2
fi

sh scripts/npm-tools.sh explorer
tools=explorer/node_modules

prettier() {
  $tools/.bin/prettier --print-width 100 --log-level warn "$1" \
    '{explorer,editor}/*.{js,json}' 'explorer/src/**/*.{js,css,html}' '{explorer,grader,editor}/src/**/*.js'
}

if [ "${1:-}" = --format ]; then
  prettier --write
else
  $tools/.bin/eslint --config explorer/eslint.config.js --max-warnings 0 \
    'explorer/*.js' '{explorer,grader,editor}/src/**/*.js'
  $tools/.bin/tsc --project explorer
  sh scripts/npm-tools.sh editor
  $tools/.bin/tsc --project editor
  prettier --check
fi
