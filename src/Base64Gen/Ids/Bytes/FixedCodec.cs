using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Ids;

/// <summary>
/// Converts between exactly the bytes of a body and its symbols. The lengths are constants, which the JIT folds into a
/// kernel.
/// </summary>
/// <remarks>The traits come as a last argument, so that only one packing is inlined: see <see cref="Jit"/>.</remarks>
internal static class FixedCodec<TLayout, TChar>
    where TLayout : struct, IBytesFormat
    where TChar : unmanaged
{
    private static uint Bytes
    {
        [MethodImpl(AggressiveInlining)]
        get => (uint)(default(TLayout).ByteLength + default(TLayout).ChecksumBytes);
    }

    private static uint Symbols { [MethodImpl(AggressiveInlining)] get => (uint)default(TLayout).MaxBodyLength; }

    /// <summary>Returns the length, or -1 if a number does not fit. For the other packings the caller has made sure of the room.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Encode(ReadOnlySpan<byte> bytes, Span<TChar> room, AlphabetTraits traits)
    {
        if ((traits & AlphabetTraits.Number) != 0)
            return EncodeNumber(bytes, room);

        Span<TChar> symbols = Unchecked.Slice(room, 0, Symbols);
        if ((traits & AlphabetTraits.Blocks) != 0)
            GroupDriver<TLayout, TChar>.EncodeRun(bytes, symbols);
        else if (!BitsKernel<TLayout, TChar>.TryEncodeHex(bytes, symbols, default(TLayout).Radix))
            EncodeBits(bytes, symbols, default(TLayout).Radix);
        return (int)Symbols;
    }

    /// <summary>The body has a length that the layout allows. On false, the bytes may be partly written.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecode(ReadOnlySpan<TChar> body, Span<byte> bytes, AlphabetTraits traits)
    {
        if ((traits & AlphabetTraits.Number) != 0)
            return TryDecodeNumber(body, bytes);
        if ((traits & AlphabetTraits.Blocks) != 0)
            return GroupDriver<TLayout, TChar>.Decode(body, bytes).IsDone;
        return TryDecodeBits(body, bytes);
    }

    /// <summary>For a caller that is not compiled in full at once, as a kernel must be.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int EncodeByCall(ReadOnlySpan<byte> bytes, Span<TChar> room) =>
        Encode(Unchecked.Slice(bytes, 0, Bytes), room, default(TLayout).Traits);

    /// <inheritdoc cref="EncodeByCall"/>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static bool TryDecodeByCall(ReadOnlySpan<TChar> body, Span<byte> bytes) => TryDecode(body, bytes, default(TLayout).Traits);

    /// <summary>
    /// Why a body of nothing but symbols, in a count that the layout allows, is not that of any bytes. Possibly no fault.
    /// </summary>
    public static Fault FindFault(ReadOnlySpan<TChar> body)
    {
        Span<byte> bytes = stackalloc byte[(int)Bytes];
        if (TryDecodeByCall(body, bytes))
            return default;
        if (Alphabet<TLayout>.IsNumber)
            return new Fault(DecodeErrorKind.InvalidLength, body.Length);
        return GroupDriver<TLayout, TChar>.IsBits
            ? new Fault(DecodeErrorKind.TrailingBits, body.Length - 1)
            : GroupDecoder<TLayout, TChar>.Decode(body, bytes, isFinal: true).Fault;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static int EncodeNumber(ReadOnlySpan<byte> bytes, Span<TChar> room) =>
        NumberEncoder<TLayout, TChar>.EncodeInLine(
            Unchecked.Slice(bytes, 0, Bytes), room, stackalloc ulong[NumberLimit.WordsFor((int)Bytes)]);

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static bool TryDecodeNumber(ReadOnlySpan<TChar> body, Span<byte> bytes)
    {
        Span<ulong> limbs = stackalloc ulong[NumberLimit.WordsFor((int)Symbols)];
        if (NumberDecoder<TLayout, TChar>.Convert(body, limbs, out int count) != Bytes)
            return false;

        Limbs.WriteBytes(Unchecked.Slice(limbs, 0, (uint)count), Unchecked.Slice(bytes, 0, Bytes));
        return true;
    }

    /// <summary>
    /// Only .NET 10 has room to inline a kernel beside the prefix, and only a kernel without loops. In hex it has done so already.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static void EncodeBits(ReadOnlySpan<byte> bytes, Span<TChar> symbols, int radix)
    {
#if NET10_0_OR_GREATER
        if (System.Runtime.Intrinsics.X86.Avx2.IsSupported && radix > 16 && IsShortRun(Bytes))
        {
            BitsKernel<TLayout, TChar>.Encode<ShortRun>(bytes, symbols);
            return;
        }
#endif
        GroupDriver<TLayout, TChar>.EncodeRun(bytes, symbols);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryDecodeBits(ReadOnlySpan<TChar> body, Span<byte> bytes)
    {
        if (BitsEnding<TLayout, TChar>.HasTrailingBits(body, Symbols - 1, Symbols))
            return false;
        return (IsShortRun(Symbols) ? DecodeShort(body, bytes) : DecodeAny(body, bytes)) == Symbols;
    }

    [MethodImpl(Jit.InlineIfRoom)]
    private static nuint DecodeShort(ReadOnlySpan<TChar> body, Span<byte> bytes) =>
        BitsKernel<TLayout, TChar>.Decode<ShortRun>(Unchecked.Slice(body, 0, Symbols), Unchecked.Slice(bytes, 0, Bytes));

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static nuint DecodeAny(ReadOnlySpan<TChar> body, Span<byte> bytes) => BitsKernel<TLayout, TChar>.Decode<AnyRun>(body, bytes);

    [MethodImpl(AggressiveInlining)]
    private static bool IsShortRun(uint input) => Symbols <= ShortRun.Symbols && input >= BitsKernel<TLayout, TChar>.LeastShortRun;
}
