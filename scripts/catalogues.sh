#!/bin/sh
# Writes target/trinity.pot, which has every sentence of the source, and merges it into each catalogue.
set -eu
cd "$(dirname "$0")/.."
tools=target/catalogues
mkdir -p "$tools"
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
"${bin}javac" -encoding UTF-8 -d "$tools" -sourcepath testsuite/src/test/java \
  testsuite/src/test/java/trinity/testsuite/catalogue/SourceMessages.java
"${bin}java" -cp "$tools" trinity.testsuite.catalogue.SourceMessages . target/trinity.pot

for catalogue in core/src/main/resources/trinity/core/text/*.po; do
  msgmerge --quiet --no-wrap --previous "$catalogue" target/trinity.pot >"$tools/merged.po"
  msgattrib --no-wrap --no-obsolete --output-file="$catalogue" "$tools/merged.po"
  msgfmt --check-format --statistics --verbose --output-file=/dev/null "$catalogue"
done
