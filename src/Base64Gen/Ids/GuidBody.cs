#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif
using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;
using Base64Gen.Values;

namespace Base64Gen.Ids;

/// <summary>Hands a Guid's 16 bytes, in the order of its usual text, to the kernels. The span of digits has exactly their size.</summary>
internal static unsafe class GuidBody<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static void Write(in Guid value, Span<TChar> digits)
    {
#if NET
        if (Vector.IsHardwareAccelerated && SixteenByteBlocks<TAlphabet, TChar>.Suits)
        {
            Vector128<byte> inMemory = Vector128.LoadUnsafe(ref Unsafe.As<Guid, byte>(ref Unsafe.AsRef(in value)));
            SixteenByteBlocks<TAlphabet, TChar>.EncodeBlock(SwapOrder(inMemory), digits);
            return;
        }
#endif
        Guid room;
        ReadOnlySpan<byte> bytes = GuidBytes.Write(value, bigEndian: true, new Span<byte>(&room, GuidBytes.Size));
        if (Alphabet<TAlphabet>.IsBits)
            _ = BitsDriver<TAlphabet, TChar>.Encode(bytes, digits);
        else
            _ = BlocksDriver<TAlphabet, TChar>.Encode(bytes, digits);
    }

    /// <summary>False if a digit is no symbol, the number passes 128 bits, or unused bits are set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<TChar> digits, out Guid value)
    {
#if NET
        if (Vector.IsHardwareAccelerated && SixteenByteBlocks<TAlphabet, TChar>.Suits)
        {
            bool isBlock = SixteenByteBlocks<TAlphabet, TChar>.TryDecodeBlock(digits, out Vector128<byte> block);
            Unsafe.SkipInit(out value);
            SwapOrder(block).StoreUnsafe(ref Unsafe.As<Guid, byte>(ref value));
            return isBlock;
        }
#endif
        Guid room = default;
        var bytes = new Span<byte>(&room, GuidBytes.Size);
        bool isRead = Alphabet<TAlphabet>.IsBits
            ? BitsDriver<TAlphabet, TChar>.Decode(digits, bytes).IsDone
            : BlocksDriver<TAlphabet, TChar>.Decode(digits, bytes).IsDone;
        value = GuidBytes.Read(bytes, bigEndian: true);
        return isRead;
    }

#if NET
    /// <summary>Between memory's order and the text's, either way: the fields of 4, 2 and 2 bytes are little-endian in memory.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> SwapOrder(Vector128<byte> bytes) =>
        Vector128.Shuffle(bytes, Vector128.Create((byte)3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15));
#endif
}
