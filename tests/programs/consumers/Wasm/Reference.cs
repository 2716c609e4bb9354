using System;
using System.Linq;
using System.Numerics;

namespace Consumer;

/// <summary>The texts that the shapes should give, worked out without Base64Gen.</summary>
internal static class Reference
{
    public static string LowFirstBits(byte[] data, string symbols)
    {
        int bits = int.Log2(symbols.Length);
        return LowFirstDigits(new BigInteger(data, isUnsigned: true), ((8 * data.Length) + bits - 1) / bits, symbols);
    }

    public static string Blocks(byte[] data, string symbols, int blockBytes, bool lowFirst = false) =>
        string.Concat(data.Chunk(blockBytes).Select(block => Block(block, symbols, lowFirst)));

    private static string Block(byte[] block, string symbols, bool lowFirst)
    {
        int count = (int)Math.Ceiling(8 * block.Length / Math.Log2(symbols.Length));
        string digits = LowFirstDigits(new BigInteger(block, isUnsigned: true, isBigEndian: true), count, symbols);
        return lowFirst ? digits : string.Concat(digits.Reverse());
    }

    private static string LowFirstDigits(BigInteger number, int count, string symbols)
    {
        char[] digits = new char[count];
        for (int index = 0; index < count; index++)
        {
            number = BigInteger.DivRem(number, symbols.Length, out BigInteger digit);
            digits[index] = symbols[(int)digit];
        }

        return new string(digits);
    }
}
