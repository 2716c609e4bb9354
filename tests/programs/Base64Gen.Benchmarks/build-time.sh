#!/usr/bin/env bash
# Measures what declared codecs add to a build: a library with 0, 1 and 200 of them, each a different alphabet.
# Prints the median of RUNS full Debug rebuilds on a warm compiler server, and the generator's own share as the
# compiler reports it. Run it from the repository root, on an idle machine.
set -euo pipefail

runs=${RUNS:-5}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet build src/Base64Gen --configuration Release --framework net10.0 --nologo --verbosity quiet >&2
cp src/Base64Gen/bin/Release/net10.0/Base64Gen.dll generators/Base64Gen.Generators/bin/Release/netstandard2.0/Base64Gen.Generators.dll "$work"

# Plain references, so that the time is this project's alone, as it is with the package.
cat > "$work/Consumer.csproj" <<'XML'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ReportAnalyzer>true</ReportAnalyzer>
  </PropertyGroup>
  <ItemGroup>
    <Reference Include="Base64Gen.dll" />
    <Analyzer Include="Base64Gen.Generators.dll" />
  </ItemGroup>
</Project>
XML
dotnet restore "$work" --verbosity quiet >&2

# Seeded shuffles, in turn of 64, 32, 16 and 58 symbols.
declare_codecs() {
  local sizes=(64 32 16 58) index pool symbols pick
  RANDOM=1
  for ((index = 0; index < $1; index++)); do
    pool=ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_ symbols=
    while ((${#symbols} < sizes[index % 4])); do
      pick=$((RANDOM % ${#pool}))
      symbols+=${pool:pick:1}
      pool=${pool:0:pick}${pool:pick+1}
    done
    echo "[Base64Gen.Alphabet(\"$symbols\")] public static partial class Codec$index { }"
  done > "$work/Codecs.cs"
}

# Prints the seconds of the build and of the generator. The compiler reports the second only in a detailed log.
rebuild() {
  local start=$EPOCHREALTIME
  dotnet build "$work" --no-restore --no-incremental --nologo --verbosity quiet -fileLoggerParameters:"LogFile=$work/build.log;Verbosity=detailed" > "$work/output.log" ||
    { cat "$work/output.log" >&2; exit 1; }
  awk -v start="$start" -v end="$EPOCHREALTIME" '
    $NF == "Base64Gen.Generators.AlphabetGenerator" { print end - start, $1; found = 1; exit }
    END { exit !found }' "$work/build.log"
}

# Arguments: the number of codecs and the column.
median() { cut -d ' ' -f "$2" "$work/times-$1" | sed 's/<0.001/0.000/' | sort -g | sed -n "$(((runs + 1) / 2))p"; }

export LC_ALL=C
counts=(0 1 200)
declare_codecs 200
rebuild > /dev/null

# The sizes take turns, since the compiler server keeps getting faster as it warms up.
for ((run = 0; run < runs; run++)); do
  for count in "${counts[@]}"; do
    declare_codecs "$count"
    rebuild >> "$work/times-$count"
  done
done

echo "| Codecs | Build | Generator's share |"
echo "| ---: | ---: | ---: |"
for count in "${counts[@]}"; do
  printf '| %d | %.2f s | %s s |\n' "$count" "$(median "$count" 1)" "$(median "$count" 2)"
done
