#!/bin/sh
# Makes the class-data archive of the trinity.jar in folder $1, or beside this script, for the Java at
# $2, or the usual one. Given a process as $3, it first waits for that to end. It prints nothing and
# never fails: without an archive, Trinity only starts more slowly.
exec </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
app=$(cd "${1:-$(dirname "$0")}" && pwd -P) || exit 0
java=${2:-$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java")}
while [ -n "${3:-}" ] && kill -0 "$3"; do
  sleep 1
done

# An archive whose jar has moved is of no use.
# shellcheck disable=SC3013 # Every shell in use has -ef.
[ "$app/trinity.jar" -ef "$app/cds/jar" ] && exit 0

# Whoever makes the folder does the work. One that is ten minutes old was left by a killed process.
work=$app/cds.new
find "$work" -prune -mmin +10 -exec rm -rf {} \;
mkdir "$work" || exit 0
trap 'rm -rf "$work"; exit 0' HUP INT TERM

"$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/classes" -cp "$app/trinity.jar" trinity.cli.Rehearsal
"$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/trinity.jsa" -cp "$app/trinity.jar" ||
  rm -f "$work/trinity.jsa"
# The links go in even if Java failed, or every run would try again.
ln -s "$app/trinity.jar" "$work/jar" && ln -s "$java" "$work/java" && rm -rf "$app/cds" && mv "$work" "$app/cds"
exit 0
