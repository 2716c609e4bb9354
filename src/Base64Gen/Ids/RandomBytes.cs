using System.Security.Cryptography;
#if !NET
using Base64Gen.Buffers;
#endif

namespace Base64Gen.Ids;

/// <summary>The system's cryptographic generator, on every target. No bytes are kept for a later call.</summary>
internal static class RandomBytes
{
#if NET
    public static void Fill(Span<byte> bytes) => RandomNumberGenerator.Fill(bytes);
#else
    private static readonly RandomNumberGenerator Generator = RandomNumberGenerator.Create();

    public static void Fill(Span<byte> bytes)
    {
        using var buffer = new Rented<byte>(bytes.Length);
        Generator.GetBytes(buffer.Array, 0, buffer.Length);
        buffer.Span.CopyTo(bytes);
    }
#endif
}
