# shellcheck shell=sh disable=SC2154
# Sourced with $root set to the checkout.

# Whether anything that goes into the jar is newer than the start of the last build. Folders count,
# so that deleting or renaming a file is noticed too.
is_stale() {
  [ -f "$root/target/app/trinity.jar" ] && [ -f "$root/target/app/built" ] || return 0
  [ -n "$(find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main "$root/handouts/starters" -newer "$root/target/app/built" 2>/dev/null)" ]
}
