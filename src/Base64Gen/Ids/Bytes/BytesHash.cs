using System.Runtime.InteropServices;
using Base64Gen.CompilerServices;

namespace Base64Gen.Ids;

/// <summary>
/// The hash code of fixed-size bytes: the high half of a sum of their 32-bit words, each times a random 64-bit key of this process.
/// That is multiply-shift hashing, which is universal: whoever lacks the keys cannot choose values that collide more than by chance.
/// </summary>
internal static class BytesHash
{
    private const int WordBytes = sizeof(uint);

    /// <summary>One to start the sum, and one for each word.</summary>
    private static readonly ulong[] Keys = DrawKeys(1 + (LayoutLimits.ByteLength / WordBytes));

    [MethodImpl(AggressiveInlining)]
    public static int Of(ref byte first, int length)
    {
        ulong[] keys = Keys;
        int words = length / WordBytes;
        ulong sum = keys[0];
        for (int word = 0; word < words; word++)
            sum += keys[1 + word] * Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref first, word * WordBytes));

        uint rest = 0;
        for (int index = words * WordBytes; index < length; index++)
            rest = (rest << 8) | Unsafe.Add(ref first, index);
        if (length % WordBytes != 0)
            sum += keys[1 + words] * rest;
        return (int)(sum >> 32);
    }

    private static ulong[] DrawKeys(int count)
    {
        ulong[] keys = new ulong[count];
        RandomBytes.Fill(MemoryMarshal.AsBytes(keys.AsSpan()));
        return keys;
    }
}
