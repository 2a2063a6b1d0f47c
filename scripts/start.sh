# shellcheck shell=sh disable=SC2154
# Sourced by a launcher, with $app set to the folder of trinity.jar. Starts Java, and never returns.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "trinity: cannot find $java; install Java 17 or later, or set JAVA_HOME" >&2
  exit 2
fi

# Java decodes arguments and file names by the locale. Under C it could not open `año.ty`.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C.[Uu][Tt][Ff]*8) ;;
  *) if [ -d /System/Library ]; then export LC_ALL=en_US.UTF-8; else export LC_ALL=C.UTF-8; fi ;;
esac

case ${0##*/} in
  lanscii) language=LANSCII ;;
  gcl) language=GCL ;;
  vecti) language=VECTORINOX ;;
  *) language= ;;
esac

screens=
[ -t 1 ] && screens=out
[ -t 2 ] && screens=$screens,err

# shellcheck disable=SC2086 # TRINITY_JAVA_OPTS holds several options.
exec "$java" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=50 -Xlog:disable \
  -Dtrinity.language="$language" -Dtrinity.screens="$screens" \
  ${TRINITY_JAVA_OPTS:-} -cp "$app/trinity.jar" trinity.cli.Main "$@"
