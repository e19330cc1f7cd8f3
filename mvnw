#!/bin/sh
# Runs Maven 3.9, which Tycho needs. Where the installed Maven is older, that one fetches it once,
# so the user's mirror settings apply.
set -eu

version=3.9.16
home=${XDG_CACHE_HOME:-$HOME/.cache}/simpol/apache-maven-$version

if [ ! -x "$home/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "error: building SimPol needs Maven (on Debian: apt-get install maven)" >&2
    exit 1
  fi
  # Outside the checkout, because an old Maven rejects the options in .mvn.
  case $(cd / && mvn --batch-mode --version 2>/dev/null) in
    *"Apache Maven 3.9."*) exec mvn "$@" ;;
  esac
  echo "Fetching Maven $version" >&2
  mkdir -p "${home%/*}"
  download=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  (
    cd "$download"
    mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2
    tar -xzf "apache-maven-$version-bin.tar.gz"
  )
  [ -d "$home" ] || mv "$download/apache-maven-$version" "$home"
  rm -rf "$download"
fi
exec "$home/bin/mvn" "$@"
