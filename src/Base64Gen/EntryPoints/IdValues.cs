using System.Buffers.Binary;
using System.ComponentModel;
using Base64Gen.Values;

namespace Base64Gen.CompilerServices;

/// <summary>Makes the values of new ids. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IdValues
{
    private const ulong Version = 7;

    /// <summary>A version 7 UUID (RFC 9562), which <see cref="Guid"/> itself can make only from .NET 9 on.</summary>
    public static Guid NewGuid()
    {
        // A version 4 UUID has the same variant, and random bits wherever version 7 has them:
        // | milliseconds: 48 | version: 4 | random: 12 | variant: 2 | random: 62 |
        Span<byte> bytes = stackalloc byte[GuidBytes.Size];
        GuidBytes.Write(Guid.NewGuid(), bigEndian: true, bytes);

        ulong milliseconds = (ulong)DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        ulong random = BinaryPrimitives.ReadUInt64BigEndian(bytes) & 0xFFF;
        BinaryPrimitives.WriteUInt64BigEndian(bytes, (milliseconds << 16) | (Version << 12) | random);
        return GuidBytes.Read(bytes, bigEndian: true);
    }
}
