#!/usr/bin/env bash
# Stands for hardsat in the test of the manual, and hands its arguments to the class Resident.
set -euo pipefail

# That JVM cannot change its folder or its environment.
if [[ ! . -ef $MANUAL_FOLDER ]] || compgen -e HARDSAT_ >/dev/null; then
  read -ra options <<<"${HARDSAT_JAVA_OPTS:-}"
  exec "$JAVA_HOME/bin/java" ${options[@]+"${options[@]}"} --enable-native-access=com.sun.jna,com.github.luben.zstd_jni \
    -p "$MANUAL_MODULES" --add-modules=ALL-DEFAULT -m org.hardsat.cli/org.hardsat.cli.Main "$@"
fi

call=$(mktemp -d "$MANUAL_CALLS/XXXXXX")
printf '%s\0' "$@" >"$call/arguments"
for word; do
  [[ $word != - ]] || cat
done >"$call/in"
mkfifo "$call/code"
echo "${call##*/}" >>"$MANUAL_CALLS/requests"
read -r code <"$call/code"
cat "$call/err" >&2
cat "$call/out"
exit "$code"
