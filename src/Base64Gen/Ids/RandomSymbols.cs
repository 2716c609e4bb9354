using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Draws symbols that are all equally likely: one from each random byte, but for the bytes that would favour some.</summary>
internal static class RandomSymbols<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>A call to the generator costs far more than its bytes, so it is asked for enough that one nearly always does.</summary>
    private const int SpareBytes = 4;

    /// <summary>The generator makes bytes in AES blocks, and a part of one costs it another pass.</summary>
    private const int BlockBytes = 16;

    /// <summary>The bytes below this give each symbol equally often.</summary>
    private static uint FairBytes { [MethodImpl(AggressiveInlining)] get => 256 - (256 % Alphabet<TAlphabet>.Radix); }

    public static void Fill(Span<byte> symbols)
    {
        int expectedBytes = symbols.Length * 256 / (int)FairBytes;
        int wanted = FairBytes == 256 ? expectedBytes : expectedBytes + SpareBytes;
        int blocks = (wanted + BlockBytes - 1) / BlockBytes;
        Span<byte> random = stackalloc byte[blocks * BlockBytes];
        while (!symbols.IsEmpty)
        {
            RandomBytes.Fill(random);
            symbols = symbols.Slice(Pick(random, symbols));
        }
    }

    /// <summary>Writes symbols until the bytes or the room run out, and returns how many.</summary>
    public static int Pick(ReadOnlySpan<byte> random, Span<byte> symbols)
    {
        int count = 0;
        for (int i = 0; i < random.Length && count < symbols.Length; i++)
        {
            if (random[i] < FairBytes)
                symbols[count++] = Alphabet<TAlphabet>.Symbol(random[i] % Alphabet<TAlphabet>.Radix);
        }

        return count;
    }
}
