using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>The check character systems of ISO 7064, carried over to every radix from 4 to 95.</summary>
internal static class Iso7064
{
    private const int LeastRadix = 4;

    /// <summary>
    /// By radix, how far the modulus for two check symbols lies below radix². The modulus is the standard's 661 for radix 26
    /// and 1271 for radix 36, and otherwise the largest prime below radix² - 1.
    /// </summary>
    private static ReadOnlySpan<byte> ModulusGaps =>
    [
        3, 2, 5, 2, 3, 2, 3, 8, 5, 2, 3, 2, 5, 6, 7, 2, 3, 2, 5, 6, 5, 6, 15,
        2, 11, 2, 13, 8, 3, 2, 3, 2, 25, 2, 5, 10, 3, 12, 5, 2, 3, 8, 3, 2, 7, 2,
        23, 8, 5, 6, 7, 2, 15, 20, 3, 12, 7, 2, 11, 2, 3, 6, 7, 6, 3, 2, 11, 2, 5,
        6, 5, 2, 27, 2, 5, 12, 3, 8, 5, 6, 13, 6, 3, 8, 3, 2, 7, 8, 3, 2, 5, 12,
    ];

    /// <summary>The number that the check symbols spell. The body holds only symbols.</summary>
    [MethodImpl(NoInlining)]
    public static uint Of<TLayout, TChar>(ReadOnlySpan<TChar> body)
        where TLayout : struct, ITextFormat
        where TChar : unmanaged
    {
        uint radix = Alphabet<TLayout>.Radix;
        int checks = Layout<TLayout>.Checks;
        uint product = Start(radix, checks);
        for (nuint i = 0; i < (uint)body.Length; i++)
            product = Advance(product, Alphabet<TLayout>.Value((byte)Unchecked.ReadChar(body, i)), radix, checks);
        return Finish(product, radix, checks);
    }

    [MethodImpl(AggressiveInlining)]
    public static uint Start(uint radix, int checks) => checks == 1 && radix % 2 == 0 ? radix : 0;

    /// <summary>Takes in the value of one more symbol. The three systems are those of MOD 97-10, MOD 11-2 and MOD 11,10.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint Advance(uint product, uint value, uint radix, int checks)
    {
        if (checks == 2)
            return radix * (product + value) % Modulus(radix);
        if (radix % 2 != 0)
            return 2 * (product + value) % radix;

        uint sum = (product + value) % radix;
        return 2 * (sum == 0 ? radix : sum) % (radix + 1);
    }

    [MethodImpl(AggressiveInlining)]
    public static uint Finish(uint product, uint radix, int checks) => checks == 2
        ? Modulus(radix) + 1 - (radix * product % Modulus(radix))
        : (radix + 1 - product) % radix;

    [MethodImpl(AggressiveInlining)]
    private static uint Modulus(uint radix) => (radix * radix) - ModulusGaps[(int)radix - LeastRadix];
}
