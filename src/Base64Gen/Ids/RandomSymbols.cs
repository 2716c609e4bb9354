using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Draws symbols that are all equally likely: one from each random byte, but for the bytes that would favour some.</summary>
internal static class RandomSymbols<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>A call to the generator costs far more than its bytes, so it is asked for enough that one nearly always does.</summary>
    private const int SpareBytes = 4;

    /// <summary>The generator makes bytes in AES blocks, and a part of one costs it another pass.</summary>
    private const int BlockBytes = 16;

    /// <summary>The bytes below this give each symbol equally often.</summary>
    private static uint FairBytes { [MethodImpl(AggressiveInlining)] get => 256 - (256 % Alphabet<TAlphabet>.Radix); }

    public static void Fill(Span<TChar> symbols)
    {
        uint expectedBytes = (uint)symbols.Length * 256 / FairBytes;
        uint wanted = FairBytes == 256 ? expectedBytes : expectedBytes + SpareBytes;
        uint blocks = (wanted + BlockBytes - 1) / BlockBytes;
        Span<byte> random = stackalloc byte[(int)(blocks * BlockBytes)];
        while (!symbols.IsEmpty)
        {
            RandomBytes.Fill(random);
            symbols = symbols.Slice(Pick(random, symbols));
        }
    }

    /// <summary>Leaves every other symbol equally likely in the first place.</summary>
    [MethodImpl(NoInlining)]
    public static void RedrawLeadingZero(Span<TChar> symbols)
    {
        while (Unchecked.ReadChar<TChar>(symbols, 0) == Alphabet<TAlphabet>.Symbol(0))
            Fill(symbols.Slice(0, 1));
    }

    /// <summary>Writes symbols until the bytes or the room, which is not empty, run out. Returns how many.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Pick(ReadOnlySpan<byte> random, Span<TChar> symbols)
    {
        nuint count = 0;
        foreach (uint value in random)
        {
            // An unfair byte's symbol is written too, and then overwritten, since a branch on it could not be predicted.
            Unchecked.WriteChar(symbols, count, Alphabet<TAlphabet>.Symbol(value % Alphabet<TAlphabet>.Radix));
            count += FairBytes == 256 || value < FairBytes ? 1u : 0u;
            if (count == (uint)symbols.Length)
                break;
        }

        return (int)count;
    }
}
