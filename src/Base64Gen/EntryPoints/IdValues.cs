using System.Buffers.Binary;
using System.ComponentModel;
using Base64Gen.Ids;
using Base64Gen.Values;

namespace Base64Gen.CompilerServices;

/// <summary>Makes the values of new ids, and vets the keys of scrambled ones. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IdValues
{
    private const ulong Version = 7;

    private static long s_lastTime;

    /// <summary>A version 7 UUID (RFC 9562) that is greater than every earlier one of this process.</summary>
    public static Guid NewGuid()
    {
        // | milliseconds: 48 | version: 4 | fraction: 12 | variant: 2 | random: 62 |
        // The second half is that of a version 4 UUID, which has the same variant.
        Span<byte> bytes = stackalloc byte[GuidBytes.Size];
        GuidBytes.Write(Guid.NewGuid(), bigEndian: true, bytes);

        ulong time = (ulong)RisingTime.Next(ref s_lastTime, DateTimeOffset.UtcNow);
        ulong milliseconds = time >> RisingTime.FractionBits;
        ulong fraction = time & ((1 << RisingTime.FractionBits) - 1);
        BinaryPrimitives.WriteUInt64BigEndian(bytes, (milliseconds << 16) | (Version << 12) | fraction);
        return GuidBytes.Read(bytes, bigEndian: true);
    }

    /// <summary>Gives the key back, or throws an exception that names the member which should have held it.</summary>
    public static ScrambleKey RequireKey(ScrambleKey? key, string member) =>
        key ?? throw new InvalidOperationException($"{member} is null. Set it to a ScrambleKey before any such id is read or written.");
}
