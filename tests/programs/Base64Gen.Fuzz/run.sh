#!/usr/bin/env bash
# Usage: run.sh [MINUTES [PART...]]
# Fuzzes the readers for some minutes (default 20). Needs afl-fuzz (Debian: afl++). The parts, all by default, are codecs (with
# their streams), ids (with bytes and codes), ascii85, base58check, bech32 and data-uris.
set -euo pipefail
cd "$(dirname "$0")/../../.."
minutes=${1:-20}
export BASE64GEN_FUZZ_PARTS="${*:2}"
work=artifacts/fuzz
# Each choice of parts resumes from findings of its own.
findings=$work/findings${2:+-${BASE64GEN_FUZZ_PARTS// /-}}
rm -rf "$work/app" "$work/plain" "$work/seeds"
mkdir -p "$work/seeds"

dotnet publish tests/programs/Base64Gen.Fuzz -c Release -o "$work/app" --verbosity quiet
cp -r "$work/app" "$work/plain"
dotnet "$work/plain/Base64Gen.Fuzz.dll" seed "$work/seeds"
dotnet tool update SharpFuzz.CommandLine --version 2.3.0 --tool-path "$work/tools"
DOTNET_ROLL_FORWARD=Major "$work/tools/sharpfuzz" "$work/app/Base64Gen.dll"

AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_AUTORESUME=1 \
  afl-fuzz -i "$work/seeds" -o "$findings" -t 10000 -m none -G 700 -V $((minutes * 60)) -- dotnet "$work/app/Base64Gen.Fuzz.dll"

grep -E 'run_time|execs_done|corpus_count|saved_crashes|saved_hangs' "$findings/default/fuzzer_stats"
if find "$findings/default/crashes" "$findings/default/hangs" -name 'id*' | grep .; then
  echo "Replay one with: dotnet $work/plain/Base64Gen.Fuzz.dll replay FILE" >&2
  exit 1
fi
