#!/bin/sh
# Builds target/app/trinity.jar unless it is up to date. Calls that start together build once.
set -eu
cd "$(dirname "$0")/.."
root=$PWD
. scripts/stale.sh

mkdir -p target/app
# A symbolic link is made atomically, and names the process that holds the lock.
lock=target/build.lock
until ln -s "$$" "$lock" 2>/dev/null; do
  if [ ! -w target ]; then
    echo "trinity: cannot build, because $root/target is not writable" >&2
    exit 2
  fi
  holder=$(readlink "$lock" || true)
  if [ -n "$holder" ] && ! kill -0 "$holder" 2>/dev/null && [ "$(readlink "$lock")" = "$holder" ]; then
    rm -f "$lock"
  else
    sleep 1
  fi
done
trap 'rm -f "$lock"' EXIT
trap 'exit 130' HUP INT TERM

is_stale || exit 0
if ! command -v mvn >/dev/null; then
  echo "trinity: building needs Maven (mvn) and a JDK, 17 or later" >&2
  exit 2
fi

echo "trinity: building; the first time, this downloads the libraries too" >&2
# Stamped before the build, so that a file saved during it makes the result stale.
touch target/app/building
if ! mvn --batch-mode --quiet -Dstyle.color=never -Dmaven.test.skip=true --projects cli --also-make package >target/build.log 2>&1; then
  cat target/build.log >&2
  echo "trinity: the build failed" >&2
  exit 2
fi
# Renamed into place, so that a run in progress keeps its old jar.
cp cli/target/trinity.jar target/app/trinity.jar.new
rm -rf target/app/cds target/app/cds.new
mv target/app/trinity.jar.new target/app/trinity.jar
sh scripts/archive.sh target/app
mv target/app/building target/app/built
echo "trinity: built" >&2
