using System;
using System.Linq;
using System.Numerics;

namespace Consumer
{
    /// <summary>The texts that the declarations should give, worked out without Base64Gen.</summary>
    internal static class Expected
    {
        private const string Base64Symbols = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        private const string Digits = "0123456789abcdefghijklmnopqrstuvwxyz";

        public static string Shuffled(byte[] data) =>
            string.Concat(Convert.ToBase64String(data).TrimEnd('=').Select(symbol => Consumer.Shuffled.Symbols[Base64Symbols.IndexOf(symbol)]));

        // Mono ends a full last line with a separator, and .NET does not.
        public static string Mime(byte[] data) => Convert.ToBase64String(data, Base64FormattingOptions.InsertLineBreaks).TrimEnd();

        public static string Hex(byte[] data) => BitConverter.ToString(data).Replace("-", "");

        public static string Five(byte[] data)
        {
            int symbols = ((8 * data.Length) + 4) / 5;
            return Write(Read(data) << ((5 * symbols) - (8 * data.Length)), 32).PadLeft(symbols, '0').ToUpperInvariant();
        }

        public static string Number(byte[] data) => new string('0', data.TakeWhile(value => value == 0).Count()) + Write(Read(data), 36);

        public static string Blocks(byte[] data) => string.Concat(
            from start in Enumerable.Range(0, data.Length)
            where start % 20 == 0
            let block = data.Skip(start).Take(20).ToArray()
            select Write(Read(block), 36).PadLeft(Write(BigInteger.Pow(256, block.Length) - 1, 36).Length, '0'));

        private static BigInteger Read(byte[] bigEndian) => bigEndian.Aggregate(BigInteger.Zero, (sum, value) => (sum * 256) + value);

        private static string Write(BigInteger value, int radix) => value.IsZero ? "" : Write(value / radix, radix) + Digits[(int)(value % radix)];
    }
}
