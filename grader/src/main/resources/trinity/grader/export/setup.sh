#!/bin/sh
# Gradescope runs this once, as root, to build the autograder's image.
set -eu
export DEBIAN_FRONTEND=noninteractive
apt-get update
add() {
  apt-get install -y --no-install-recommends "$@"
}
packages='@PACKAGES@'
# shellcheck disable=SC2086 # The list is split into its packages.
if ! add util-linux $packages; then
  # Another base image may lack one, such as python2, which most submissions can do without.
  add util-linux @BASE_PACKAGES@
  for package in $packages; do
    add "$package" || echo "warning: $package cannot be installed, so submissions that need it will fail" >&2
  done
fi
