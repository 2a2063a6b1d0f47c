#!/bin/sh
# How long `trinity grade` takes for 30 submissions by 50 cases, as a multiple of the time that
# `xargs -P` takes for the same 1,500 commands. A command takes about 50 ms: once by computing,
# where the grader competes with it for the processors, and once by waiting.
set -eu
trinity=$(cd "$(dirname "$0")/.." && pwd)/trinity
jobs=$(getconf _NPROCESSORS_ONLN)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

mkdir suite class
for case in $(seq 50); do
  echo "program print $case; end;" >"suite/case$case.ty"
done
"$trinity" golden suite --stage=run >/dev/null

# `date` has no portable unit below a second.
milliseconds() {
  perl -MTime::HiRes=time -e 'printf "%d\n", time * 1000'
}

# Measures a class whose submissions run $2, and then print the right answer.
compare() {
  for team in $(seq 30); do
    mkdir -p "class/team$team"
    # shellcheck disable=SC2016 # The submission expands these.
    printf '%s\nread -r _ _ value _ <"$1"\necho "${value%%;}"\n' "$2" >"class/team$team/run.sh"
  done
  for team in class/*; do
    for program in suite/*.ty; do
      echo "$team/run.sh $program"
    done
  done >commands

  # Half of the commands run before the grader and half after, in case the machine's speed drifts.
  start=$(milliseconds)
  head -n 750 commands | xargs -P "$jobs" -L 1 sh >/dev/null
  before=$(milliseconds)
  # Any exit code but 0 would mean that some case did not pass, and ends the script.
  "$trinity" grade --suite suite --stage=run --command 'sh run.sh {}' --jobs "$jobs" --fresh class/* >/dev/null
  graded=$(($(milliseconds) - before))
  tail -n 750 commands | xargs -P "$jobs" -L 1 sh >/dev/null
  plain=$(($(milliseconds) - start - graded))

  if grep -q '"sandboxed" *: *true' grades/results.json; then sandbox=sandbox; else sandbox="no sandbox"; fi
  awk -v kind="$1" -v plain="$plain" -v graded="$graded" -v jobs="$jobs" -v sandbox="$sandbox" 'BEGIN {
    printf "grading, %s: %.2f times xargs (%.1f s against %.1f s; %.0f ms a command, %d jobs, %s)\n",
      kind, graded / plain, graded / 1000, plain / 1000, plain * jobs / 1500, jobs, sandbox
  }'
}

# A loop in the shell, sized to take 50 ms on this machine while all its processors are busy.
spin() {
  echo "i=0; while [ \$i -lt $1 ]; do i=\$((i + 1)); done"
}
start=$(milliseconds)
seq $((100 * jobs)) | xargs -P "$jobs" -L 1 sh -c "$(spin 40000)"
turns=$((100 * 40000 * 50 / ($(milliseconds) - start)))

compare computing "$(spin "$turns")"
compare waiting "sleep 0.05"
