using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// The weights with which vector kernels add neighbouring values until they make whole bytes.
/// <code>
/// values     a  b  c  d  e  f  g  h    a byte each
/// pairs      ab    cd    ef    gh      16 symbols: done, 1 byte in each 2
/// quads      abcd        efgh          64 symbols: done, 3 bytes in each 4
/// two shifts abcdefgh                  32 symbols: done, 5 bytes in each 8
/// </code>
/// </summary>
internal static class PackWeights<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    public static short Pair
    {
        [MethodImpl(AggressiveInlining)]
        get => Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst)
            ? (short)(1 | (Alphabet<TAlphabet>.Radix << 8))
            : (short)(Alphabet<TAlphabet>.Radix | (1 << 8));
    }

    public static int Quad
    {
        [MethodImpl(AggressiveInlining)]
        get => Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst) ? 1 | (PairRange << 16) : PairRange | (1 << 16);
    }

    private static int PairRange { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix * default(TAlphabet).Radix; }
}
