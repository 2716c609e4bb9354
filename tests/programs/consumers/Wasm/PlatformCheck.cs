using System;
using System.Buffers;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Base64Gen;

namespace Consumer;

// No other test runs the vector kernels with WebAssembly's instructions.
internal static partial class Checks
{
    /// <summary>Reaches the long loop of every alphabet.</summary>
    private const int MaxCorruptedLength = 50;

    private const byte Untouched = 0xA5;

    static partial void CheckThisConsumer()
    {
        Equal(Architecture.Wasm, RuntimeInformation.ProcessArchitecture, "the processor");
        Type tier = Type.GetType("Base64Gen.Kernels.Tier, Base64Gen", throwOnError: true);
        Equal("wasm", tier.GetProperty("Name").GetValue(null), "the tier");
        Equal(false, RuntimeFeature.IsDynamicCodeCompiled, "a JIT, with which a codec would not start on its kernels");

        CheckShape("Standard", Standard.Instance, Convert.ToBase64String);
        CheckShape("Shuffled", Shuffled.Instance, Expected.Shuffled);
        CheckShape("Mime", Mime.Instance, Expected.Mime);
        CheckShape("Five", Five.Instance, Expected.Five);
        CheckShape("Base16", Codecs.Base16.Instance, Expected.Hex);
        CheckShape("LowFirst64", LowFirst64.Instance, data => Reference.LowFirstBits(data, LowFirst64.Symbols));
        CheckShape("LowFirst32", LowFirst32.Instance, data => Reference.LowFirstBits(data, LowFirst32.Symbols));
        CheckShape("LowFirst16", LowFirst16.Instance, data => Reference.LowFirstBits(data, LowFirst16.Symbols));
        CheckShape("TwoIn45", TwoIn45.Instance, data => Reference.Blocks(data, TwoIn45.Symbols, 2, lowFirst: true));
        CheckShape("FourIn85", FourIn85.Instance, data => Reference.Blocks(data, FourIn85.Symbols, 4));
        CheckShape("EightIn58", EightIn58.Instance, data => Reference.Blocks(data, EightIn58.Symbols, 8));
        CheckShape("SixteenIn32", SixteenIn32.Instance, data => Reference.Blocks(data, SixteenIn32.Symbols, 16));

        CheckOverflow("TwoIn45", TwoIn45.Instance, TwoIn45.Symbols, blockDigits: 3);
        CheckOverflow("FourIn85", FourIn85.Instance, FourIn85.Symbols, blockDigits: 5);
        CheckOverflow("EightIn58", EightIn58.Instance, EightIn58.Symbols, blockDigits: 11);
        CheckOverflow("SixteenIn32", SixteenIn32.Instance, SixteenIn32.Symbols, blockDigits: 26);
    }

    private static void CheckShape(string name, Codec codec, Func<byte[], string> encode)
    {
        var random = new Random(2);
        for (int length = 0; length <= MaxLength; length++)
        {
            byte[] data = new byte[length];
            random.NextBytes(data);
            string text = encode(data);
            Check(name, codec, data, text);
            if (length is <= MaxCorruptedLength or MaxLength)
                CheckEveryPosition(name, codec, data, text);
        }
    }

    private static void CheckEveryPosition(string name, Codec codec, byte[] data, string text)
    {
        char[] chars = text.ToCharArray();
        for (int position = 0; position < text.Length; position++)
        {
            // All but the first two hold the good character in their low bits.
            char good = text[position];
            foreach (int bad in (int[])['\x01', '~', 0x80 + good, 0x100 + good, 0x8000 + good])
            {
                chars[position] = (char)bad;
                if (!IsRefused(codec, data, chars, position))
                    throw new InvalidOperationException($"{name}, {data.Length} bytes: U+{bad:X4} at {position} was mishandled");
                _passed++;
            }

            chars[position] = good;
        }
    }

    private static bool IsRefused(Codec codec, byte[] data, char[] chars, int position)
    {
        byte[] bytes = new byte[data.Length + 16];
        Array.Fill(bytes, Untouched);
        if (!StoppedCleanly(codec.DecodeFromChars(chars, bytes, out int consumed, out int written)) || codec.IsValid(chars))
            return false;
        if (chars[position] > byte.MaxValue)
            return true;

        byte[] utf8 = Encoding.Latin1.GetBytes(chars);
        Array.Fill(bytes, Untouched);
        return StoppedCleanly(codec.DecodeFromUtf8(utf8, bytes, out consumed, out written)) && !codec.IsValid(utf8);

        bool StoppedCleanly(OperationStatus status) => status == OperationStatus.InvalidData
            && consumed <= position
            && bytes.AsSpan(0, written).SequenceEqual(data.AsSpan(0, written))
            && !bytes.AsSpan(written).ContainsAnyExcept(Untouched);
    }

    private static void CheckOverflow(string name, Codec codec, string symbols, int blockDigits)
    {
        const int BlockCount = 12;
        for (int start = 0; start < BlockCount * blockDigits; start += blockDigits)
        {
            char[] text = [.. Enumerable.Repeat(symbols[0], BlockCount * blockDigits)];
            text.AsSpan(start, blockDigits).Fill(symbols[^1]);
            Fails(DecodeErrorKind.Overflow, start, () => codec.DecodeFromChars(text), $"{name}: an overflowing block");
        }
    }
}
