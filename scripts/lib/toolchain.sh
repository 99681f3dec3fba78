# shellcheck shell=bash
# Finds or installs the tools. Sourced by the scripts beside this folder, from the project's root.
# Everything except system packages and rustup components goes under $prefix.

prefix=${WASM_TOOLCHAIN_DIR:-$HOME/.cache/wasm-toolchain}
target=wasm32-unknown-unknown
trunk=0.21.14 # 0.22 needs a newer compiler than Debian's
node=20
old_chromiums=(92.0.0 109.0.6)
binaryen=132 # Debian's is older than the features that rustc emits
bindgen=$(sed -n 's/^wasm-bindgen = "=\(.*\)"/\1/p' Cargo.toml)
splitter=$(sed -n 's/^splitter = "\(.*\)"/\1/p' Cargo.toml)
oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }
has_version() { [[ " $("$1" --version 2>/dev/null) " == *" $2 "* ]]; }

# shellcheck source=scripts/lib/system.sh
source scripts/lib/system.sh

# rustup may be installed without being on PATH. Cargo would then find its clippy but not its compiler.
rustup_bin=${CARGO_HOME:-$HOME/.cargo}/bin
has rustup || [[ ! -x $rustup_bin/rustup ]] || PATH=$rustup_bin:$PATH
export PATH=$prefix/conda/trunk=$trunk/bin:$prefix/bin:$prefix/node_modules/.bin:$PATH

# Installs a prebuilt package from conda-forge, given as name=version. It fails if no conda tool is there.
conda_install() {
  local conda
  [[ -d $prefix/conda/$1 ]] && return
  conda=$(type -P micromamba || type -P mamba || type -P conda) || return 1
  say "Installing $1 from conda-forge in $prefix/conda"
  "$conda" create -q -y -p "$prefix/conda/$1" --override-channels -c conda-forge "$1" >/dev/null && return
  rm -rf "$prefix/conda/$1"
  return 1
}

# Succeeds if the Rust on PATH is new enough, and has or can get the wasm32 standard library.
use_own_rust() {
  local version
  has rustc && version=$(rustc -V | cut -d' ' -f2) || return 1
  printf '%s\n' "$oldest_rust" "$version" | sort -CV || return 1
  [[ -d $(rustc --print target-libdir --target $target) ]] && return
  has rustup && say "Adding rustup's $target target" && rustup target add $target && return
  # conda-forge's library fits only the official compiler, and only that compiler has rust-lld.
  [[ -x $(rustc --print target-libdir)/../bin/rust-lld ]] && conda_install "rust-std-$target=$version" || return 1
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $prefix/conda/rust-std-$target=$version"
}

# Debian 12's compiler, with a wasm32 standard library built once from its source package.
# The `test` crate is there so that clippy can check tests for that target too.
use_debian_rust() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22) tool sysroot work lib
  local advice="Install rustup (or run \`rustup update\`) so that Rust is $oldest_rust or later, then \`rustup target add $target\`, and run this again."
  [[ $system == debian-12 ]] || fail "This needs Rust with the $target target. $advice"
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    say "No $target target from rustup: using Debian's Rust instead"
    apt_install "${packages[@]}" || fail "$advice"
  fi
  # The library's source fits Debian's compiler only, so that one goes ahead of rustup's.
  mkdir -p "$prefix/bin"
  for tool in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$prefix/bin/$tool"
  done
  hash -r
  sysroot=$prefix/wasm32-std-$(rustc -V | cut -d' ' -f2)
  if [[ ! -d $sysroot ]]; then
    say "Building the $target standard library in $sysroot"
    work=$(mktemp -d)
    cargo init -q --lib --name probe --vcs none "$work"
    (cd "$work" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cpanic=abort -Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
      cargo build -q --release --target $target --target-dir target -Zbuild-std=std,panic_abort,test)
    lib=$work/sysroot/lib/rustlib/$target/lib
    mkdir -p "$lib"
    cp "$work/target/$target/release/deps/"*.{rlib,rmeta} "$lib"
    rm "$lib"/libprobe-*
    mv "$work/sysroot" "$sysroot"
    rm -rf "$work"
  fi
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
}

# Compiles a tool, unless that has been done. It takes a crate, its version and options for `cargo install`.
cargo_tool() {
  grep -qs "^\"$1 $2 " "$prefix/.crates.toml" && return
  say "Building $1 $2 in $prefix (a few minutes)"
  # Unoptimised tools compile several times faster and run fast enough.
  CARGO_PROFILE_DEV_DEBUG=0 cargo install -q --locked --debug --root "$prefix" "$1@$2" "${@:3}"
}

need_rust() {
  need_commands cc:build-essential "$@"
  { [[ ! -L $prefix/bin/rustc ]] && use_own_rust; } || use_debian_rust
}

need_rust_linters() {
  { cargo clippy -V && cargo fmt --version; } >/dev/null 2>&1 && return
  say "Adding rustup's clippy and rustfmt"
  rustup component add clippy rustfmt
}

need_serving_tools() {
  need_rust node:nodejs npm:npm
  has_version wasm-bindgen "$bindgen" || cargo_tool wasm-bindgen-cli "$bindgen" --bin wasm-bindgen
  has_version trunk $trunk || conda_install trunk=$trunk || cargo_tool trunk $trunk
}

# Debian 12's Node.js is too old for the tests' tools, but its npm can fetch a newer one.
need_current_node() {
  (($(node -p 'parseInt(process.versions.node)') < node)) || return 0
  [[ $system != macos ]] || fail "This needs Node.js $node or later. Run \`brew install node\`, and then this again."
  [[ $system == debian-12 ]] || fail "This needs Node.js $node or later. Install it, with nvm for example, and run this again."
  say "Installing Node.js $node in $prefix"
  npm install --silent --prefix "$prefix" "node-linux-$(node -p process.arch)@$node" || fail "Please install Node.js $node or later, and run this again."
  hash -r
}

need_release_tools() {
  need_serving_tools
  need_current_node
  cargo_tool wasm_split_cli_support "$splitter" --features build-binary
  if ! has_version wasm-opt $binaryen; then
    say "Installing binaryen $binaryen in $prefix"
    npm install --silent --prefix "$prefix" "binaryen@$binaryen"
  fi
  if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    say "Installing the packages of package.json in node_modules"
    npm ci --silent
  fi
}

need_chromium() {
  [[ -n ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome ||
    need_commands chromium-headless-shell:chromium-headless-shell
}

# The oldest Chromium that we support, and the last for Windows 7. They exist for Linux on x86-64 only.
# If these or WebKit cannot be installed, their tests are skipped. In CI, those tests fail instead.
want_old_browsers() {
  local version missing=()
  [[ $(uname -sm) == "Linux x86_64" ]] || return 0
  for version in "${old_chromiums[@]}"; do
    [[ -d $prefix/old/node_modules/chromium-${version%%.*} ]] || missing+=("chromium-${version%%.*}@npm:@sparticuz/chromium@$version")
  done
  if [[ ${#missing[@]} != 0 ]]; then
    say "Installing old versions of Chromium in $prefix/old"
    npm install --silent --ignore-scripts --prefix "$prefix/old" "${missing[@]}" || say "They could not be installed"
  fi
  if [[ $system == debian-12 ]] && ! { has WebKitWebDriver && has xvfb-run && has xauth; }; then
    apt_install webkit2gtk-driver xvfb xauth || say "WebKit could not be installed"
  fi
}

need_test_tools() {
  need_release_tools
  need_chromium
  want_old_browsers
  [[ -n ${FIREFOX:-} ]] || has firefox || need_commands firefox-esr:firefox-esr
  need_commands javac:default-jdk-headless g++:g++ go:golang-go python3:python3 shellcheck:shellcheck
  if [[ $system == debian-12 && -z $(fc-list :lang=zh 2>/dev/null) ]]; then
    apt_install fonts-noto-cjk || exit 1
  fi
  need_rust_linters
}
