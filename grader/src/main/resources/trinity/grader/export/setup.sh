#!/bin/sh
# Gradescope runs this once, as root, to build the autograder's image.
set -eu
export DEBIAN_FRONTEND=noninteractive
apt-get update
apt-get install -y --no-install-recommends util-linux @PACKAGES@
