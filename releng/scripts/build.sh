# What ./taktline and ./verify share. They set $root to the project's folder, then source this file.

products=$root/.products
build_packages=(gcc libc6-dev liblpsolve55-dev libsuitesparse-dev)
workbench_packages=(libgtk-3-0 libxtst6 fonts-dejavu-core)
test_packages=(xvfb xauth xdotool lp-solve glpk-utils coinor-cbc)

fail() {
  echo "taktline: $*" >&2
  exit 3
}

# Debian 13 and Ubuntu 24.04 have added "t64" to the names of some libraries.
is_installed() {
  [[ $(dpkg-query -W -f '${db:Status-Status} ' "$1" "$1t64" 2>/dev/null) =~ (^| )installed ]]
}

# Installs those of the Debian packages that are missing, or says how to.
need_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "taktline: assuming that this system has its equivalents of these Debian packages: $*" >&2
    return
  fi
  local package missing=()
  for package; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || fail "system packages are missing. Install them, then try again:
  sudo apt-get update && sudo apt-get install ${missing[*]}"
  echo "Installing ${missing[*]}" >&2
  apt-get -qq update >&2 || true # One unreachable source need not hold the others up.
  DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends "${missing[@]}" \
    </dev/null >&2 || fail "could not install ${missing[*]}"
}

# Where the product of today's sources is kept. Their content names it, so any edit makes it stale.
product_folder() {
  local sum
  sum=$(cd "$root" && find .mvn pom.xml bundles features releng targetplatform \
    \( -name target -o -name bin -o -name src-gen -o -path 'bundles/*/native' -o -name pom.tycho -o -name '.?*' ! -name .mvn \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | sha1sum)
  echo "$products/${sum:0:12}"
}

# Waits for any other build in this folder. The lock is held until unlock_build or the script's end.
lock_build() {
  [[ $(uname -sm) == 'Linux x86_64' ]] ||
    fail "the build runs on Linux x86-64. It makes archives for Windows and macOS too: see docs/building.md."
  mkdir -p "$products" || fail "cannot write to $root"
  exec 9>"$products/lock"
  flock -n 9 || { echo "Waiting for another build of Taktline" >&2 && flock 9; }
}

unlock_build() {
  exec 9>&-
}

# Copies the product out of the next build's reach, as a long run may still be loading classes from it.
keep_product() {
  local product=$1 old
  if [[ ! -d $product ]]; then
    rm -rf "$products/partial"
    cp -a "$root/releng/org.taktline.product/target/products/taktline/linux/gtk/x86_64/taktline" "$products/partial"
    mv "$products/partial" "$product"
  fi
  for old in "$products"/*/; do
    [[ $old == "$product/" ]] || flock -n "$old" rm -rf "$old" || true # ./taktline locks the one it runs.
  done
}
