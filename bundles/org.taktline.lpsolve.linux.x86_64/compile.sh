#!/bin/sh
# Compiles c/lpsolve55j.c into native/, linked statically against the system's lp_solve.
# Where that cannot be done it succeeds all the same and leaves the reason in
# native/not-built.txt, which `taktline solvers` shows. A fault in our own C does fail.
#
# usage: compile.sh JAVA_HOME
set -eu
cd "$(dirname "$0")"
rm -rf native
mkdir native

skip() {
  echo "$1" >native/not-built.txt
  echo "[WARNING] The lpsolve solver will be unavailable: $1"
  exit 0
}

cc=${CC:-gcc}
[ "$(uname -sm)" = "Linux x86_64" ] || skip "the build did not run on Linux x86-64"
command -v "$cc" >/dev/null || skip "the build found no $cc"
[ -f "$1/include/jni.h" ] || skip "the build's Java had no jni.h"
[ -f /usr/include/lpsolve/lp_lib.h ] || skip "the build found no lp_solve headers"
for archive in liblpsolve55_pic.a libcolamd.a libsuitesparseconfig.a; do
  [ -f "$("$cc" -print-file-name=$archive)" ] || skip "the build found no $archive"
done

"$cc" -std=gnu11 -O2 -Wall -shared -fPIC -fvisibility=hidden -s \
  -I"$1/include" -I"$1/include/linux" -isystem /usr/include/lpsolve \
  c/lpsolve55j.c -o native/liblpsolve55j.so \
  -l:liblpsolve55_pic.a -l:libcolamd.a -l:libsuitesparseconfig.a -lm -ldl \
  -Wl,--exclude-libs,ALL -Wl,-z,defs
