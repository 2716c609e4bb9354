using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Groups;

/// <summary>Gives the kernels as much of a text as they can take without a verdict.</summary>
internal static class GroupRun<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>The characters that must follow a group to show that it is not the last: a symbol and the count digit.</summary>
    public static int Lookahead { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit) ? 2 : 0; }

    /// <summary>Decodes the whole groups at the start of a text that are clean, fit, and are sure not to be its ending.</summary>
    /// <returns>How many symbols it took.</returns>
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
        uint done = (uint)GroupDriver<TAlphabet, TChar>.DecodeRun(symbols, bytes);
        if (done < symbols.Length)
        {
            Span<byte> restOfBytes = bytes.Slice((int)(done / groupSymbols * groupBytes));
            done += (uint)GroupDriver<TAlphabet, TChar>.DecodeScalar(symbols.Slice((int)done), restOfBytes);
        }

        written += (int)(done / groupSymbols * groupBytes);
        return (int)done;
    }
}
