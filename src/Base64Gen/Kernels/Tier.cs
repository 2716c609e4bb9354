#if NET
using System.Numerics;
using System.Runtime.Intrinsics.Wasm;
using System.Runtime.Intrinsics.X86;
using Base64Gen.Kernels.Simd;
#endif

namespace Base64Gen.Kernels;

/// <summary>Names the kernels that this process runs, so that tests and benchmarks can say which they covered.</summary>
internal static class Tier
{
    public static string Name
    {
        get
        {
#if NET10_0_OR_GREATER
            if (Avx512Vbmi2.IsSupported)
                return "avx512";
#endif
#if NET
            bool hasVectors = Vector.IsHardwareAccelerated && VectorOps.IsSupported;
            if (hasVectors && VectorOps.Lanes == 2)
                return "avx2";
            if (hasVectors && PackedSimd.IsSupported)
                return "wasm";
            if (hasVectors)
                return Ssse3.IsSupported ? "ssse3" : "arm64";
#endif
            return "scalar";
        }
    }
}
