#!/usr/bin/env bash
# Times Base64 against .NET's own in WebAssembly, under Node, and prints a Markdown table. It needs no workload, so the
# code runs as it does by default in Blazor: in the interpreter, which compiles its hot loops. Run it on an idle machine.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet publish "$(dirname "$0")" --configuration Release --output "$work" --nologo --verbosity quiet >&2
node "$work/wwwroot/main.mjs"
