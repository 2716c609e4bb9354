using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;

namespace Base64Gen.Kernels.Groups;

/// <summary>Hands a run of symbols to the packing's kernel. Each method returns how many symbols were decoded.</summary>
internal static class GroupRun<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>The characters that must follow a group to show that it is not the last: a symbol and the count digit.</summary>
    public static int Lookahead { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit) ? 2 : 0; }

    /// <summary>At full speed. On a fault it may stop some groups early.</summary>
    [MethodImpl(AggressiveInlining)]
    private static nuint Decode(ReadOnlySpan<TChar> symbols, Span<byte> destination) => Alphabet<TAlphabet>.IsBits
        ? BitsKernel<TAlphabet, TChar>.Decode<AnyRun>(symbols, destination)
        : BlocksKernel<TAlphabet, TChar>.Decode(symbols, destination);

    /// <summary>Without vectors. On a fault it stops at the very group.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeScalar(ReadOnlySpan<TChar> symbols, Span<byte> destination) => Alphabet<TAlphabet>.IsBits
        ? ScalarBits<TAlphabet, TChar>.Decode(symbols, destination)
        : ScalarBlocks<TAlphabet, TChar>.Decode(symbols, destination);

    /// <summary>Decodes the whole groups at the start of a text that are clean, fit, and are sure not to be its ending.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int DecodeGroups(ReadOnlySpan<TChar> text, Span<byte> destination, ref int written)
    {
        uint groupSymbols = Alphabet<TAlphabet>.GroupSymbols;
        uint groupBytes = Alphabet<TAlphabet>.GroupBytes;
        int usable = text.Length - Lookahead;

        // Padding would spoil the whole vector that holds it.
        if (usable > 0 && Scan<TAlphabet, TChar>.ValueAt(text, usable - 1) >= Marker.First)
            usable--;
        uint groups = Math.Min((uint)Math.Max(usable, 0) / groupSymbols, (uint)(destination.Length - written) / groupBytes);
        if (groups == 0)
            return 0;

        ReadOnlySpan<TChar> symbols = text.Slice(0, (int)(groups * groupSymbols));
        Span<byte> bytes = destination.Slice(written, (int)(groups * groupBytes));
        uint done = (uint)Decode(symbols, bytes);
        if (done < symbols.Length)
            done += (uint)DecodeScalar(symbols.Slice((int)done), bytes.Slice((int)(done / groupSymbols * groupBytes)));
        written += (int)(done / groupSymbols * groupBytes);
        return (int)done;
    }
}
