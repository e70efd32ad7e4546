# Shared by the scripts beside it and by .ci/run. Everything here reports on standard error.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

is_installed() { [ "$(dpkg-query -W -f='${db:Status-Status}' "$1" 2>/dev/null)" = installed ]; }

# Installs those of the given Debian packages that are missing. On other systems CMake names what it lacks.
install_missing() {
  command -v dpkg-query >/dev/null || return 0
  local package missing=() as_root=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
} </dev/null >&2

# Installs what the build needs and configures build/, passing any arguments to CMake.
configure() {
  local packages generator=()
  mapfile -t packages < <(grep -v '^#' "$root/scripts/packages.txt")
  install_missing "${packages[@]}"
  [ -f "$build/CMakeCache.txt" ] || generator=(-G Ninja)
  if [ $# -gt 0 ] || [ ! -f "$build/compile_commands.json" ]; then
    cmake -S "$root" -B "$build" --log-level=WARNING "${generator[@]}" "$@"
  fi
} </dev/null >&2

build_target() { cmake --build "$build" --parallel "$(nproc)" --target "$1"; } </dev/null >&2
