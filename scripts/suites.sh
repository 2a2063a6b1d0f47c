#!/bin/sh
# Writes the ready suite of each language and stage under the folder $1.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)

for suite in "$root"/testsuite/programs/*/lex "$root"/testsuite/programs/*/parse \
  "$root"/testsuite/programs/*/check "$root"/testsuite/programs/*/run gcl/translate; do
  stage=${suite##*/}
  language=$(basename "${suite%/*}")
  "$root/trinity" generate "$1/$language/$stage" --lang="$language" --stage="$stage" >/dev/null
done
