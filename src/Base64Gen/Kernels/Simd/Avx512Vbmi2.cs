#if !NET10_0_OR_GREATER
namespace Base64Gen.Kernels.Simd;

/// <summary>Stands in for the class that .NET 8 lacks.</summary>
internal static class Avx512Vbmi2
{
    public const bool IsSupported = false;
}
#endif
