namespace Base64Gen.Kernels.Simd;

/// <summary>The AVX-512 kernels need .NET 10: .NET 8 lacks multishift and byte compression, and runs the AVX2 ones.</summary>
internal static class Avx512Vector
{
    /// <summary>The bytes, or symbols, in a vector.</summary>
    public const uint Size = 64;
}
