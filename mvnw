#!/usr/bin/env bash
# Runs the Maven that Tycho needs. An older installed Maven fetches it, through the user's own settings.
set -euo pipefail

version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/taktline
maven=$cache/apache-maven-$version

fetch_maven() (
  command -v mvn >/dev/null || { echo "Taktline's build needs Maven 3.8 or later: install it (Debian: maven)." && exit 1; }
  echo "Fetching Maven $version into $cache"
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/fetch.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch" # Outside the project, whose extensions the older Maven cannot load.
  mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.
  tar -xzf ./*.tar.gz
  # The fetched Maven would not read the installed one's settings, which may name a mirror or a proxy.
  installed=$(dirname "$(readlink -f "$(command -v mvn)")")/../conf/settings.xml
  [[ ! -f $installed ]] || ln -sf "$installed" "apache-maven-$version/conf/settings.xml"
  mv "apache-maven-$version" "$cache/" 2>/dev/null || [[ -d $maven ]] # Another build may have been faster.
)

[[ -d $maven ]] || fetch_maven >&2
exec "$maven/bin/mvn" "$@"
