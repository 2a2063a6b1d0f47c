#!/bin/sh
# Installs the built checkout under the folder $1, or with --remove before it, removes what it installed.
set -eu
cd "$(dirname "$0")/.."

names='trinity gcl lanscii vecti'
removing=false
if [ "$1" = --remove ]; then
  removing=true
  shift
fi
case $1 in
  /*) prefix=$1 ;;
  # make leaves a leading tilde as it is.
  \~/*) prefix=$HOME/${1#??} ;;
  *) prefix=$PWD/$1 ;;
esac

# Only what this script wrote is removed, so a file that someone added beside it stays.
remove() {
  [ -f "$prefix/lib/trinity/installed" ] || return 0
  while IFS= read -r file; do
    rm -f "$prefix/$file"
  done <"$prefix/lib/trinity/installed"
  rm -rf "$prefix/lib/trinity"
  find "$prefix/share/trinity" -depth -type d -exec rmdir {} \; 2>/dev/null || true
}
if $removing; then
  remove
  exit 0
fi

# Everything is put together apart, so that a failure leaves no half of an installation.
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
share=$stage/share/trinity
completions=$stage/share/bash-completion/completions
mkdir -p "$stage/bin" "$stage/lib/trinity" "$stage/share/man/man1" "$share/suites" "$completions"

cp target/app/trinity.jar scripts/archive.sh "$stage/lib/trinity"
cp -R README.md docs examples handouts "$share"
jar=$PWD/target/app/trinity.jar
(cd "$stage" && "${JAVA_HOME:+$JAVA_HOME/bin/}jar" -xf "$jar" META-INF/THIRD-PARTY.txt META-INF/licenses)
mv "$stage/META-INF/THIRD-PARTY.txt" "$stage/META-INF/licenses" "$share"
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp target/app/trinity.jar trinity.cli.ManPage >"$stage/share/man/man1/trinity.1"
for name in $names; do
  cp trinity "$stage/bin/$name"
  { ./trinity completion && echo "complete -o default -F _complete_trinity $names"; } >"$completions/$name"
  [ "$name" = trinity ] || echo '.so man1/trinity.1' >"$stage/share/man/man1/$name.1"
done
sh scripts/suites.sh "$share/suites"

(cd "$stage" && find . -type f) >"$stage/lib/trinity/installed"
# A name may be taken: `gcl` is also the command of GNU Common Lisp.
while IFS= read -r file; do
  if [ -e "$prefix/$file" ] && ! grep -Fqxs "$file" "$prefix/lib/trinity/installed"; then
    echo "install: $prefix/${file#./} exists, and is not Trinity's; choose another PREFIX" >&2
    exit 2
  fi
done <"$stage/lib/trinity/installed"

mkdir -p "$prefix"
remove
cp -R "$stage/bin" "$stage/lib" "$stage/share" "$prefix"
# Users may not be able to write there later. Under DESTDIR the jar has yet to reach its place.
if [ -z "${DESTDIR:-}" ]; then
  sh scripts/archive.sh "$prefix/lib/trinity"
fi
