using System.Security.Cryptography;
#if !NET
using Base64Gen.Buffers;
#endif

namespace Base64Gen.Formats;

/// <summary>Base58Check's checksum: the start of SHA-256 applied twice.</summary>
internal static class DoubleSha256
{
    public const int ChecksumBytes = 4;

    public static void WriteChecksum(ReadOnlySpan<byte> payload, Span<byte> checksum)
    {
#if NET
        Span<byte> once = stackalloc byte[SHA256.HashSizeInBytes];
        Span<byte> twice = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(payload, once);
        SHA256.HashData(once, twice);
#else
        using var sha = SHA256.Create();
        using var copy = new Rented<byte>(payload.Length);
        payload.CopyTo(copy.Span);
        Span<byte> twice = sha.ComputeHash(sha.ComputeHash(copy.Array, 0, copy.Length));
#endif
        twice.Slice(0, ChecksumBytes).CopyTo(checksum);
    }
}
