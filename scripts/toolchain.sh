# shellcheck shell=bash
# Sourced by the other scripts: finds or installs what they need.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1

# shellcheck source=scripts/cache.sh
source scripts/cache.sh
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$cache/target}
export PATH=$PWD/node_modules/.bin:$cache/tools/bin:$PATH

# Cargo goes by file times, so it would take what another checkout built there for this one's.
if [ "$(cat "$CARGO_TARGET_DIR/last-checkout" 2>/dev/null)" != "$PWD" ]; then
  mkdir -p "$CARGO_TARGET_DIR"
  touch src/lib.rs
  echo "$PWD" >"$CARGO_TARGET_DIR/last-checkout"
fi

readonly TRUNK_VERSION=0.21.14
readonly OPENXML_AUDIT_VERSION=0.8.0
readonly OUTLINE_READERS=(ezdxf==1.4.2 shapely==2.1.1 ruff==0.12.0)
readonly WASM=wasm32-unknown-unknown
wasm_settings=()

die() {
  echo "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

install_system_packages() {
  has apt-get || die "Please install these, then run this again: $*"
  local as_root=() answer
  if [ "$(id -u)" != 0 ]; then
    as_root=(sudo)
    if [ -z "${CI:-}" ]; then
      read -r -p "Install $* with apt-get? [y/N] " answer || true
      [[ $answer == [yY]* ]] || die "Nothing was installed."
    fi
  fi
  "${as_root[@]}" apt-get update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
}

# need PACKAGE COMMAND...: installs the package unless one of the commands is there.
need() {
  local package=$1 command
  shift
  for command in "$@"; do has "$command" && return; done
  install_system_packages "$package"
}

need_node_packages() {
  need nodejs node
  need npm npm
  if ! cmp -s package-lock.json node_modules/.installed-from; then
    npm ci
    cp package-lock.json node_modules/.installed-from
  fi
}

has_debian_rust() { [ -x /usr/bin/wasm-ld-22 ] && [ -x /usr/bin/cargo-clippy ] && dpkg -s rust-web-src >/dev/null 2>&1; }

# Takes the first that works: the installed target, rustup's, or Debian's Rust building std from source.
need_wasm_target() {
  has cargo || die "Please install Rust (see rustup.rs), then run this again."
  [ -d "$(rustc --print target-libdir --target $WASM)" ] && return
  if ! has_debian_rust; then
    has rustup && rustup target add $WASM && return
    install_system_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  fi
  # A folder of links, as all of /usr/bin would shadow wasm-opt and node.
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$cache/debian-rust/"
  wasm_settings=(
    "PATH=$cache/debian-rust:$PATH"
    "CARGO_TARGET_DIR=$CARGO_TARGET_DIR/debian"
    RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  )
}

for_wasm() { env ${wasm_settings[@]+"${wasm_settings[@]}"} "$@"; }

# need_crate COMMAND CRATE VERSION [FLAG...]. A debug build installs four times sooner.
need_crate() {
  [ "$("$1" --version 2>/dev/null)" = "$1 $3" ] && return
  CARGO_TARGET_DIR=$cache/tools/build cargo install "$2" --version "$3" --debug --force --root "$cache/tools" "${@:4}"
  rm -rf "$cache/tools/build"
}

need_page_tools() {
  need_node_packages
  need xz-utils xz
  need_wasm_target
  need_crate trunk trunk $TRUNK_VERSION --locked
  need_crate wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
}

# need_python_packages FOLDER PACKAGE...
need_python_packages() {
  [ "$(cat "$1/installed" 2>/dev/null)" = "${*:2}" ] && return
  python3 -c 'import ensurepip' 2>/dev/null || install_system_packages python3 python3-venv
  python3 -m venv "$1"
  "$1/bin/pip" install --quiet "${@:2}"
  echo "${*:2}" >"$1/installed"
}

# Checks a Word file against its schema.
need_openxml_audit() {
  need_python_packages "$cache/tools/openxml-audit" "openxml-audit==$OPENXML_AUDIT_VERSION"
  export OPENXML_AUDIT=$cache/tools/openxml-audit/bin/openxml-audit
}

# Read and measure DXF files.
need_outline_readers() {
  need_python_packages "$cache/tools/outlines" "${OUTLINE_READERS[@]}"
  export OUTLINE_TOOLS=$cache/tools/outlines/bin
}

need_chromium() { [ -n "${CHROMIUM:-}" ] || need chromium chromium chromium-browser google-chrome; }

need_webkit() {
  [ -n "${WEBKIT_DRIVER:-}" ] || need webkit2gtk-driver WebKitWebDriver
  need xvfb xvfb-run
  need xauth xauth
}
