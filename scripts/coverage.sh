#!/bin/sh
# Runs the tests under JaCoCo, and reports branch coverage across the modules in target/coverage.
set -eu
cd "$(dirname "$0")/.."

jacoco=0.8.14
out=$PWD/target/coverage
rm -rf "$out"
for artifact in "org.jacoco.agent:$jacoco:jar:runtime" "org.jacoco.cli:$jacoco:jar:nodeps"; do
  mvn --batch-mode --quiet --non-recursive dependency:copy -Dartifact="org.jacoco:$artifact" -DoutputDirectory="$out" -Dmdep.stripVersion
done

agent="-javaagent:$out/org.jacoco.agent-runtime.jar=destfile=$out/jacoco.exec,includes=trinity.*"
TRINITY_JAVA_OPTS=$agent mvn --batch-mode --no-transfer-progress test -Dtest.agent="$agent"

set --
mkdir "$out/classes"
for module in core lexer parser checker interpreter translator toolkit grader explorer cli; do
  cp -R "$module/target/classes/trinity" "$out/classes"
  set -- "$@" --sourcefiles "$module/src/main/java"
done
# What JFlex and CUP wrote is theirs to test.
find "$out/classes" -path '*/lexer/*/*Lexer.class' -delete -o -name '*Cup*.class' -delete -o -name '*Symbols.class' -delete
java -jar "$out/org.jacoco.cli-nodeps.jar" report "$out/jacoco.exec" --quiet --classfiles "$out/classes" "$@" \
  --html "$out/html" --csv "$out/coverage.csv" --xml "$out/coverage.xml"
awk -F, 'NR > 1 { split($2, path, "."); missed[path[2]] += $6; covered[path[2]] += $7; missed["total"] += $6; covered["total"] += $7 }
  END { for (module in covered) printf "%-12s %5.1f%% of %d branches\n", module, 100 * covered[module] / (missed[module] + covered[module]), missed[module] + covered[module] }' \
  "$out/coverage.csv" | sort
echo "The report is target/coverage/html/index.html"
