# Shared by the scripts beside it and by .ci/run. Everything here reports on standard error.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

is_installed() { [ "$(dpkg-query -W -f='${db:Status-Status}' "$1" 2>/dev/null)" = installed ]; }

# Installs what is missing of the named lists in scripts/packages. On other systems CMake names what it lacks.
install_missing() {
  command -v dpkg-query >/dev/null || return 0
  local list package missing=() as_root=()
  for list in "$@"; do
    while read -r package; do
      is_installed "$package" || missing+=("$package")
    done < <(grep -v '^#' "$root/scripts/packages/$list.txt")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
} </dev/null >&2

# Configures the folder $build, passing any arguments to CMake.
configure() {
  local generator=()
  [ -f "$build/CMakeCache.txt" ] || generator=(-G Ninja)
  cmake -S "$root" -B "$build" --log-level=WARNING "${generator[@]}" "$@"
} </dev/null >&2

# configure_sanitized NAME SANITIZERS LEVEL: turns to the folder build-NAME. At -O0 it compiles in half the time.
configure_sanitized() {
  install_missing build sanitize
  build=$root/build-$1
  configure -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG="$3 -gline-tables-only" \
    -DSCHOLIUM_UNITY=ON -DSCHOLIUM_SANITIZE="$2"
}

build_targets() { cmake --build "$build" --parallel "$(nproc)" --target "$@"; } </dev/null >&2

run_tests() { ctest --test-dir "$build" --parallel "$(nproc)" --timeout 1500 --output-on-failure --no-tests=error "$@"; }

# Prints the comment at the top of the running script, and leaves.
usage() {
  sed -n '2,/^[^#]/s/^# //p' "$0" >&2
  exit 2
}
