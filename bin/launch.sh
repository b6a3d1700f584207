# shellcheck shell=bash
# What both launchers do: find Java, in a checkout build what is missing or stale, and run it.

fail() {
  echo "$1" >&2
  exit 2
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "Pit Ledger needs Java 17 or later, and $java was not found."

# A checkout, as against an unpacked archive, which holds its jars in lib/.
is_checkout() {
  [[ -f $root/pom.xml ]]
}

# is_stale JAR MODULE...
is_stale() {
  local jar=$1 module sources=("$root/pom.xml")
  shift
  for module in "$@"; do
    sources+=("$root/$module/pom.xml" "$root/$module/src/main")
  done
  [[ ! -f $jar || -n $(find "${sources[@]}" -newer "$jar" -print -quit) ]]
}

# build_if_stale JAR MODULE...
build_if_stale() {
  is_stale "$@" || return 0
  command -v mvn >/dev/null || fail "Pit Ledger is built with Maven, and mvn was not found."
  mkdir -p "$root/target" 2>/dev/null && [[ -w $root/target ]] || fail "Pit Ledger needs building, and $root cannot be written."
  (
    # Two launchers in one pipe would otherwise build over each other.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$@" || exit 0
    echo "Building Pit Ledger; the first time takes a minute or two." >&2
    modules=$(IFS=,; echo "${*:2}")
    cd "$root" && mvn --batch-mode -Dquick -Dmaven.test.skip -pl "$modules" -am package </dev/null >target/build.log 2>&1 ||
      fail "The build failed; $root/target/build.log says why."
    # Maven leaves a jar alone if nothing in it has changed.
    if is_stale "$@"; then touch "$1"; fi
  ) 9>"$root/target/build.lock" || exit
}

# Java reads file names in the locale's encoding, and the bare C locale has no accents.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

read -ra java_options <<<"${JAVA_OPTS:-}"
libraries=(schemas libraries/{rules-engine,log-proofs,bookkeeping,simulator})
