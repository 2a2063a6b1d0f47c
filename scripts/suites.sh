#!/bin/sh
# Makes a ready suite for each language and stage under the folder $1: the project's own test
# programs, with golden files in the course format.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)

for language in "$root"/testsuite/programs/*; do
  for stage in lex parse check run; do
    suite=$1/${language##*/}/$stage
    mkdir -p "$suite"
    for file in "$language/$stage"/*; do
      case $file in
        *.approved.* | *.received.*) ;;
        # Programs about this toolkit's own limits and flags ask nothing of a student's compiler.
        *) grep -Eq 'options:|expect.*: E05' "$file" || cp "$file" "$suite" ;;
      esac
    done
    "$root/trinity" golden "$suite" --stage="$stage" --format=course >/dev/null
  done
done
