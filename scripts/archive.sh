#!/bin/sh
# Makes the class-data archive of the trinity.jar in folder $1, for the Java at $2. It prints nothing
# and never fails: without an archive, Trinity only starts more slowly.
exec </dev/null >/dev/null 2>&1
app=$(cd "$1" && pwd -P) || exit 0
java=$2

# An archive whose jar has moved is of no use.
if [ -L "$app/cds/jar" ]; then
  rm -rf "$app/cds"
fi
# Whoever makes the folder does the work; a call that starts meanwhile goes on without.
mkdir "$app/cds" || exit 0
ln -s "$app/trinity.jar" "$app/cds/jar"
ln -s "$java" "$app/cds/java"
trap 'rm -rf "$app/cds"; exit 0' HUP INT TERM

"$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$app/cds/classes" -cp "$app/trinity.jar" trinity.cli.Rehearsal
"$java" -Xshare:dump -XX:SharedClassListFile="$app/cds/classes" -XX:SharedArchiveFile="$app/cds/new.jsa" -cp "$app/trinity.jar" &&
  mv "$app/cds/new.jsa" "$app/cds/trinity.jsa"
exit 0
