#!/bin/sh
# Runs a program on classic Refal-5. Usage: classic.sh FOLDER_WITH_REFC_AND_REFGO FILE_WITHOUT_EXTENSION
set -e
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cp "$2.ref" "$scratch"
cd "$scratch"
"$1/refc" "${2##*/}" >/dev/null
"$1/refgo" -l1000 -c4000 "${2##*/}"
