using System.Buffers.Binary;

namespace Base64Gen.Kernels.Radix;

/// <summary>Moves a big-endian number of 1 to 8 bytes to and from a word. For a constant length the branches fold away.</summary>
internal static class BigEndian
{
    /// <summary>Between the machine's order and big-endian, either way.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Swap(ulong word) => BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(word) : word;

    [MethodImpl(AggressiveInlining)]
    public static uint Swap(uint word) => BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(word) : word;

    [MethodImpl(AggressiveInlining)]
    public static ulong Read(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length == sizeof(ulong))
            return Swap(Unchecked.Read<byte, ulong>(bytes, 0));

        bool hasFour = bytes.Length >= sizeof(uint);
        ulong value = hasFour ? Swap(Unchecked.Read<byte, uint>(bytes, 0)) : 0;
        for (nuint i = hasFour ? sizeof(uint) : 0u; i < (uint)bytes.Length; i++)
            value = (value << 8) | Unchecked.At(bytes, i);
        return value;
    }

    /// <summary>Writes nothing if the value is too large for the bytes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryWrite(ulong value, Span<byte> bytes)
    {
        if (bytes.Length == sizeof(ulong))
        {
            Unchecked.Write(bytes, 0, Swap(value));
            return true;
        }

        if (value >> (8 * bytes.Length) != 0)
            return false;

        nuint end = (uint)bytes.Length;
        if (end >= sizeof(uint))
        {
            end -= sizeof(uint);
            Unchecked.Write(bytes, end, Swap((uint)value));
            value >>= 32;
        }

        for (; end > 0; value >>= 8)
            Unchecked.Write(bytes, --end, (byte)value);
        return true;
    }
}
