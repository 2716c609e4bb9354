using System.Buffers.Binary;

namespace Base64Gen.Ciphers;

/// <summary>
/// The block cipher of Beaulieu and others, "The SIMON and SPECK Families of Lightweight Block Ciphers" (2013).
/// A block is the number that the paper prints: the word x, then the word y.
/// </summary>
/// <typeparam name="TBlock"><c>ulong</c> for Speck64/128, and <c>uint</c> for Speck32/64.</typeparam>
internal sealed class Speck<TBlock>
    where TBlock : unmanaged
{
    private readonly uint[] _roundKeys = new uint[IsWide ? 27 : 22];

    /// <param name="key">Starts with the key as a big-endian number, which the paper prints as the words l2, l1, l0 and k0.</param>
    public Speck(ReadOnlySpan<byte> key)
    {
        uint[] others = [KeyWord(key, 2), KeyWord(key, 1), KeyWord(key, 0)];
        uint roundKey = KeyWord(key, 3);
        for (int round = 0; round < _roundKeys.Length; round++)
        {
            _roundKeys[round] = roundKey;
            Round(ref others[round % others.Length], ref roundKey, (uint)round);
        }
    }

    private static bool IsWide { [MethodImpl(AggressiveInlining)] get => typeof(TBlock) == typeof(ulong); }

    private static int WordBits { [MethodImpl(AggressiveInlining)] get => IsWide ? 32 : 16; }

    private static uint WordMask { [MethodImpl(AggressiveInlining)] get => IsWide ? uint.MaxValue : ushort.MaxValue; }

    /// <summary>How far a round turns x to the right.</summary>
    private static int Alpha { [MethodImpl(AggressiveInlining)] get => IsWide ? 8 : 7; }

    /// <summary>How far a round turns y to the left.</summary>
    private static int Beta { [MethodImpl(AggressiveInlining)] get => IsWide ? 3 : 2; }

    [MethodImpl(NoInlining)]
    public ulong Encrypt(ulong block)
    {
        uint x = (uint)(block >> WordBits);
        uint y = (uint)block & WordMask;
        foreach (uint roundKey in _roundKeys)
            Round(ref x, ref y, roundKey);
        return ((ulong)x << WordBits) | y;
    }

    [MethodImpl(NoInlining)]
    public ulong Decrypt(ulong block)
    {
        uint x = (uint)(block >> WordBits);
        uint y = (uint)block & WordMask;
        uint[] roundKeys = _roundKeys;
        for (int round = roundKeys.Length - 1; round >= 0; round--)
        {
            y = RotateLeft(y ^ x, WordBits - Beta);
            x = RotateLeft(((x ^ roundKeys[round]) - y) & WordMask, Alpha);
        }

        return ((ulong)x << WordBits) | y;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Round(ref uint x, ref uint y, uint roundKey)
    {
        x = ((RotateLeft(x, WordBits - Alpha) + y) & WordMask) ^ roundKey;
        y = RotateLeft(y, Beta) ^ x;
    }

    [MethodImpl(AggressiveInlining)]
    private static uint RotateLeft(uint word, int count) => IsWide
        ? (word << count) | (word >> (32 - count))
        : (ushort)((word << count) | (word >> (16 - count)));

    private static uint KeyWord(ReadOnlySpan<byte> key, int index) => IsWide
        ? BinaryPrimitives.ReadUInt32BigEndian(key.Slice(index * sizeof(uint)))
        : BinaryPrimitives.ReadUInt16BigEndian(key.Slice(index * sizeof(ushort)));
}
