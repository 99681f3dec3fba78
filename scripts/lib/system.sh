# shellcheck shell=bash
# The system's own packages. The scripts install them only on Debian 12. Elsewhere, they say what to install.

which_system() {
  case $(uname -s) in
    Darwin) echo macos ;;
    MINGW* | MSYS* | CYGWIN*) echo windows ;;
    *)
      # shellcheck disable=SC1090
      case $(source "${OS_RELEASE:-/etc/os-release}" 2>/dev/null && echo "${ID:-}-${VERSION_ID:-}") in
        debian-12) echo debian-12 ;;
        debian-* | ubuntu-*) echo apt ;;
        *) echo other ;;
      esac
      ;;
  esac
}

system=$(which_system)
[[ $system != windows ]] ||
  fail "On Windows, run this inside WSL 2: \`wsl --install -d Debian\`, then clone the project there. Without WSL, \`trunk serve\` works: see docs/building.md."

# Installs Debian packages. If that would remove one of the user's packages, it changes nothing and fails.
apt_install() {
  local sudo=() removed
  [[ $EUID == 0 ]] || sudo=(sudo)
  say "Installing Debian packages: $*"
  "${sudo[@]}" apt-get update -qq || return 1
  removed=$(apt-get install --simulate --no-install-recommends "$@" | sed -n 's/^Remv \([^ ]*\).*/\1/p' | xargs)
  if [[ -n $removed ]]; then
    say "That would remove your $removed, so nothing was installed."
    return 1
  fi
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-remove --no-install-recommends "$@" >/dev/null
}

# Prints how to get a Debian package's programs on macOS.
on_macos() {
  case $1 in
    build-essential | g++) echo "xcode-select --install" ;;
    nodejs | npm) echo "brew install node" ;;
    default-jdk-headless) echo "brew install openjdk" ;;
    golang-go) echo "brew install go" ;;
    chromium*) echo "install Chrome, and set CHROMIUM to its program" ;;
    firefox-esr) echo "install Firefox, and set FIREFOX to its program" ;;
    *) echo "brew install $1" ;;
  esac
}

# Ubuntu has its browsers as snaps, which the tests cannot drive.
on_apt() {
  case $1 in
    chromium* | firefox-esr) on_macos "$1" ;;
    *) echo "sudo apt-get install $1" ;;
  esac
}

# Takes pairs of command:package, and gets the Debian packages whose commands are missing.
need_commands() {
  local pair package missing=()
  for pair in "$@"; do
    has "${pair%%:*}" || missing+=("${pair#*:}")
  done
  [[ ${#missing[@]} != 0 ]] || return 0
  if [[ $system == debian-12 ]]; then
    apt_install "${missing[@]}" || fail "Please install these yourself, and run this again: ${missing[*]}"
    return
  fi
  say "Some programs are missing. Please do this, and then run this again:"
  for package in "${missing[@]}"; do
    case $system in
      macos) on_macos "$package" ;;
      apt) on_apt "$package" ;;
      *) echo "install what Debian calls $package" ;;
    esac
  done | sort -u | sed 's/^/    /' >&2
  exit 1
}
