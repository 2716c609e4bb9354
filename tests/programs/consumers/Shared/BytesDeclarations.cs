using System;
using Base64Gen;

namespace Consumer
{
    /// <summary>Bytes whose text has padding.</summary>
    [Alphabet(Preset.Base64), EncodedBytes(32)]
    public readonly partial struct PeerKey { }

    /// <summary>Bytes as one number with a checksum, in a generic type.</summary>
    [Alphabet(Preset.Base58), EncodedBytes(3, Prefix = "a_", Checksum = nameof(Xor), ChecksumBytes = 1)]
    public readonly partial struct Address<T>
    {
        private static void Xor(ReadOnlySpan<byte> value, Span<byte> checksum) => checksum[0] = (byte)(value[0] ^ value[1] ^ value[2]);
    }
}
