using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;

namespace Base64Gen.Kernels.Groups;

/// <summary>The one place that chooses between <c>Bits</c> and <c>Blocks</c>. It holds no rules of its own.</summary>
internal static class GroupDriver<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>
    /// Whether <see cref="DecodeLines"/> has a kernel. A count digit is judged with the group before it, which may end a
    /// line.
    /// </summary>
    public static bool DecodesLines
    {
        [MethodImpl(AggressiveInlining)]
        get => IsBits && !Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit) && BitsKernel<TAlphabet, TChar>.DecodesLines;
    }

    public static bool IsBits { [MethodImpl(AggressiveInlining)] get => (default(TAlphabet).Traits & AlphabetTraits.Blocks) == 0; }

    /// <summary>The symbols that hold this many bytes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong SymbolCount(uint bytes) =>
        IsBits ? BitsEnding<TAlphabet, TChar>.SymbolCount(bytes) : BlocksEnding<TAlphabet, TChar>.SymbolCount(bytes);

    /// <summary>The most bytes that this many symbols hold.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int ByteCount(int symbols) =>
        (int)(IsBits ? BitsEnding<TAlphabet, TChar>.ByteCount((uint)symbols) : BlocksEnding<TAlphabet, TChar>.ByteCount((uint)symbols));

    /// <summary>The bytes in a text if it is valid, judging by its ending alone. If it cannot be valid, possibly -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int ExpectedBytes(ReadOnlySpan<TChar> text)
    {
        if (text.IsEmpty || !IsBits)
            return ByteCount(text.Length);
        return BitsEnding<TAlphabet, TChar>.TryStripEnding(text, out uint symbols) ? ByteCount((int)symbols) : -1;
    }

    /// <summary>Encodes all of the source and returns the length, or -1 if there is no room or the spans may overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination) =>
        IsBits ? BitsDriver<TAlphabet, TChar>.Encode(source, destination) : BlocksDriver<TAlphabet, TChar>.Encode(source, destination);

    /// <summary>Encodes one or more bytes into exactly their symbols, which lie apart from them. It writes no ending.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void EncodeRun(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        if (IsBits)
            BitsKernel<TAlphabet, TChar>.Encode<AnyRun>(source, symbols);
        else
            _ = BlocksDriver<TAlphabet, TChar>.Encode(source, symbols);
    }

    /// <summary>Encodes some full lines with their separators, if there is a kernel for that, and returns how many.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint EncodeFirstLines(ReadOnlySpan<byte> source, Span<TChar> text) =>
        IsBits ? BitsKernel<TAlphabet, TChar>.EncodeFirstLines(source, text) : 0;

    [MethodImpl(AggressiveInlining)]
    public static Attempt Decode(ReadOnlySpan<TChar> text, Span<byte> destination) =>
        IsBits ? BitsDriver<TAlphabet, TChar>.Decode(text, destination) : BlocksDriver<TAlphabet, TChar>.Decode(text, destination);

    /// <summary>Takes up to so many lines with their separators, and returns how many were clean.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeLines(ReadOnlySpan<TChar> text, Span<byte> destination, nuint lines) =>
        BitsKernel<TAlphabet, TChar>.DecodeLines(text, destination, lines);

    /// <summary>Gives what <see cref="Decode"/> would, and writes nothing. Blocks cannot be checked without being decoded.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Attempt Measure(ReadOnlySpan<TChar> text) => IsBits ? BitsDriver<TAlphabet, TChar>.Measure(text) : Attempt.Declined;

    /// <summary>Decodes at full speed, and returns how many symbols it took. On a fault it may stop some groups early.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeRun(ReadOnlySpan<TChar> symbols, Span<byte> destination) => IsBits
        ? BitsKernel<TAlphabet, TChar>.Decode<AnyRun>(symbols, destination)
        : BlocksKernel<TAlphabet, TChar>.Decode(symbols, destination);

    /// <summary>As <see cref="DecodeRun"/>, without vectors. On a fault it stops at the very group.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeScalar(ReadOnlySpan<TChar> symbols, Span<byte> destination) =>
        IsBits ? ScalarBits<TAlphabet, TChar>.Decode(symbols, destination) : ScalarBlocks<TAlphabet, TChar>.Decode(symbols, destination);

    /// <summary>Judges a last group of <paramref name="symbols"/> symbols, and whatever stands from <paramref name="stop"/> on.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Fault ReadEnding(ReadOnlySpan<TChar> text, int stop, ref uint symbols, bool isFinal) => IsBits
        ? BitsEnding<TAlphabet, TChar>.ReadEnding(text, stop, ref symbols, isFinal)
        : BlocksEnding<TAlphabet, TChar>.ReadEnding(text, stop, symbols, isFinal);
}
