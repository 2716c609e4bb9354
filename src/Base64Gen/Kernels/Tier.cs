#if NET
using Base64Gen.Kernels.Simd;
#endif

namespace Base64Gen.Kernels;

/// <summary>Names the kernels that this process runs, so that tests and benchmarks can say which they covered.</summary>
internal static class Tier
{
    public static string Name =>
#if NET10_0_OR_GREATER
        System.Runtime.Intrinsics.X86.Avx512Vbmi2.IsSupported ? "avx512" :
#endif
#if NET
        VectorOps.IsSupported && VectorOps.Lanes == 2 ? "avx2" :
        VectorOps.IsSupported ? System.Runtime.Intrinsics.X86.Ssse3.IsSupported ? "ssse3" : "arm64" :
#endif
        "scalar";
}
