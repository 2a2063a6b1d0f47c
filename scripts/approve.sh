#!/bin/sh
# Turns each output that a failed approval test left behind into the golden file.
set -eu
cd "$(dirname "$0")/.."
find testsuite -name target -prune -o -name '*.received.*' -print | sort | while IFS= read -r received; do
  approved=${received%.received.*}.approved.${received##*.received.}
  mv "$received" "$approved"
  echo "approved $approved"
done
