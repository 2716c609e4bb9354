# The shared checks on each runtime, and with the oldest compiler.

# Arguments: the tier, the CPU flag that it needs or nothing, and the switches that select it.
run_net8() {
  if [[ -n $2 ]] && ! grep -qw "$2" /proc/cpuinfo; then
    echo "$1: not run, as this CPU lacks $2"
    return
  fi
  echo -n "$1: "
  env BASE64GEN_EXPECTED_TIER="$1" "${@:3}" "$work/Net8/Net8"
}

step_net8() {
  publish Net8

  # .NET 8 lacks instructions that the AVX-512 kernels need, so AVX2 is its widest tier, with or without AVX-512 registers.
  run_net8 avx2 avx2
  run_net8 avx2 avx2 DOTNET_EnableAVX512F=0
  run_net8 ssse3 ssse3 DOTNET_EnableAVX2=0
  run_net8 arm64 asimd
  run_net8 scalar "" DOTNET_EnableHWIntrinsic=0
}

step_framework() {
  publish Framework
  mono "$work/Framework/Framework.exe"
}

step_aot() {
  publish Aot
  "$work/Aot/Aot"
}

step_wasm() {
  publish Wasm
  node "$work/Wasm/wwwroot/main.mjs"
}

step_roslyn() {
  publish OldCompiler
  dotnet "$work/OldCompiler/OldCompiler.dll" \
    "$cache/base64gen/$version/analyzers/dotnet/cs/Base64Gen.Generators.dll" \
    "$cache/base64gen/$version/lib/netstandard2.0/Base64Gen.dll" \
    "$cache"/system.memory/4.6.3/lib/netstandard2.0/System.Memory.dll \
    "$cache"/netstandard.library/2.0.3/build/netstandard2.0/ref/netstandard.dll \
    "$work"/consumers/Shared/*.cs "$work/consumers/Warned/Mistyped.cs"
}
