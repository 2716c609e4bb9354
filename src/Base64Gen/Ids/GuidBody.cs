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
        Guid room;
        ReadOnlySpan<byte> bytes = GuidBytes.Write(value, bigEndian: true, new Span<byte>(&room, GuidBytes.Size));
        if (Alphabet<TAlphabet>.IsBits)
            _ = BitsDriver<TAlphabet, TChar>.Encode(bytes, digits);
        else
            BlocksKernel<TAlphabet, TChar>.Encode(bytes, digits);
    }

    /// <summary>False if a digit is no symbol, the number passes 128 bits, or unused bits are set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<TChar> digits, out Guid value)
    {
        Guid room = default;
        var bytes = new Span<byte>(&room, GuidBytes.Size);
        bool isRead = Alphabet<TAlphabet>.IsBits
            ? BitsDriver<TAlphabet, TChar>.Decode(digits, bytes).IsDone
            : BlocksKernel<TAlphabet, TChar>.Decode(digits, bytes) == (uint)digits.Length;
        value = GuidBytes.Read(bytes, bigEndian: true);
        return isRead;
    }
}
