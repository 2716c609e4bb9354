using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Base64Gen;

namespace Consumer
{
    /// <summary>What every consumer runs, in C# 7.3. No other test runs the netstandard2.0 and net8.0 builds.</summary>
    internal static partial class Checks
    {
        private const int MaxLength = 300;

        /// <summary>The checks of all lengths up to this one end before a codec hands over to its kernels.</summary>
        private const int MaxFirstCallLength = 120;

        /// <summary>Crosses the buffers of the streams.</summary>
        private const int LongLength = 200_000;

        private static int _passed;

        private static void Main()
        {
            Codec[] withFirstCalls =
            {
                Standard.Instance, Shuffled.Instance, Mime.Instance, Five.Instance, Number<string>.Instance,
                Codecs.Base16.Instance, Codecs.Base58.Instance, Codecs.Base64Url.Instance,
            };

            CheckCodecs(Enumerable.Range(0, MaxFirstCallLength + 1));
            foreach (Codec codec in withFirstCalls)
            {
                CheckCodePath(codec, firstCalls: true);
                HandOver(codec);
                CheckCodePath(codec, firstCalls: false);
            }

            CheckCodecs(Enumerable.Range(0, MaxLength + 1).Concat(new[] { LongLength }));

            // Not among the first calls, since so long a number would end them.
            Fails(DecodeErrorKind.TooLong, 0, () => Number<int>.DecodeFromChars(new string('z', 30_000)), "a number past the limit");
            CheckIds();
            CheckBytes();
            CheckCodes();
            CheckIdOptions();
            CheckThisConsumer();
            Console.WriteLine($"{_passed} checks passed");
        }

        static partial void CheckThisConsumer();

        /// <summary>A codec leaves its first-call code for its kernels by its first MiB.</summary>
        private static void HandOver(Codec codec) => codec.IsValid(new byte[1 << 20]);

        /// <summary>Asserts which code answers a call. Not on .NET 10, whose consumers may be trimmed or have no JIT.</summary>
        private static void CheckCodePath(Codec codec, bool firstCalls)
        {
#if !NET10_0_OR_GREATER
            Type alphabet = codec.Alphabet.GetType();
            Type budget = typeof(Codec).Assembly.GetType("Base64Gen.Kernels.FirstCalls.FirstCallBudget`1", throwOnError: true);
            bool isSpent = (bool)budget.MakeGenericType(alphabet).GetProperty("IsSpent").GetValue(null);
            Equal(firstCalls, !isSpent, $"whether {alphabet} is on its first calls");
#endif
        }

        private static void CheckCodecs(IEnumerable<int> lengths)
        {
            var random = new Random(1);
            foreach (int length in lengths)
            {
                byte[] data = new byte[length];
                random.NextBytes(data);
                Array.Clear(data, 0, Math.Min(length, length % 3));
                Check("Standard", Standard.Instance, data, Convert.ToBase64String(data));
                Check("Shuffled", Shuffled.Instance, data, Expected.Shuffled(data));
                Check("Mime", Mime.Instance, data, Expected.Mime(data));
                Check("Base16", Codecs.Base16.Instance, data, Expected.Hex(data));
                if (length <= MaxLength)
                {
                    Check("Five", Five.Instance, data, Expected.Five(data));
                    Check("Number", Number<string>.Instance, data, Expected.Number(data));
                    Check("Blocks", Blocks.Instance, data, Expected.Blocks(data));
                }
            }

            CheckValues();
            CheckErrors();
        }

        private static void Check(string name, Codec codec, byte[] data, string text)
        {
            string what = $"{name}, {data.Length} bytes: ";
            byte[] utf8 = Encoding.ASCII.GetBytes(text), exact = new byte[data.Length];
            Equal(text, codec.EncodeToString(data), what + "EncodeToString");
            Same(utf8, codec.EncodeToUtf8(data), what + "EncodeToUtf8");
            Same(data, codec.DecodeFromChars(text), what + "DecodeFromChars");
            Equal(true, codec.TryDecodeFromUtf8(utf8, exact, out int written), what + "TryDecodeFromUtf8");
            Same(data, exact.Take(written).ToArray(), what + "TryDecodeFromUtf8's bytes");
            Equal(data.Length, codec.IsValid(text.AsSpan(), out int length) ? length : -1, what + "IsValid");
            CheckStreams(what, codec, data, text);
            if (text.Length == 0)
                return;

            Equal(false, codec.TryEncodeToChars(data, new char[text.Length - 1], out _), what + "a short destination");

            // The character's low byte is a symbol, so narrowing it carelessly would hide the fault.
            int position = data.Length * 7 / 11;
            char[] corrupt = text.ToCharArray();
            corrupt[position] = (char)(0x100 + text[0]);
            utf8[position] |= 0x80;
            Fails(DecodeErrorKind.InvalidSymbol, position, () => codec.DecodeFromChars(corrupt), what + "a bad char");
            Fails(DecodeErrorKind.InvalidSymbol, position, () => codec.CreateDecodingStream(new MemoryStream(utf8)).CopyTo(Stream.Null), what + "a bad byte");
            Equal(false, codec.IsValid(utf8), what + "IsValid on a bad byte");
        }

        private static void CheckStreams(string what, Codec codec, byte[] data, string text)
        {
            var encoded = new StringWriter();
            using (Stream stream = codec.CreateEncodingStream(encoded))
            {
                stream.Write(data, 0, data.Length / 3);
                stream.Flush();
                stream.WriteAsync(data, data.Length / 3, data.Length - (data.Length / 3)).GetAwaiter().GetResult();
            }

            Equal(text, encoded.ToString(), what + "the encoding stream");

            var decoded = new MemoryStream();
            using (Stream stream = codec.CreateDecodingStream(new StringReader(text)))
                stream.CopyToAsync(decoded, 7).GetAwaiter().GetResult();
            Same(data, decoded.ToArray(), what + "the decoding stream");
        }

        private static void CheckValues()
        {
            var id = new Guid("00112233-4455-6677-8899-aabbccddeeff");
            Equal("00112233445566778899AABBCCDDEEFF", Codecs.Base16.EncodeGuid(id), "EncodeGuid");
            Equal(id, Standard.DecodeGuid(Convert.ToBase64String(id.ToByteArray()), bigEndian: false), "DecodeGuid");
            Equal("3w5e11264sgsf", Number<int>.EncodeUInt64(ulong.MaxValue), "EncodeUInt64");
            Equal(ulong.MaxValue, Number<int>.DecodeUInt64("3W5E11264SGSF"), "DecodeUInt64");
            Equal("w6nwn5iA", Standard.EncodeText("\u00E9\U0001F600"), "EncodeText");
            Equal("\u00E9\U0001F600", Mime.DecodeText("w6n w\r\n\tn5iA\n"), "DecodeText");
            Equal("%69 VD92EX0", Codecs.Base45.EncodeText("Hello!!"), "RFC 9285's example");
            Equal("W^Zp|VE", Codecs.Base85.EncodeText("fooba"), "Base85");
            Equal("<~z!!~>", Ascii85.Encode(new byte[5], delimiters: true), "Ascii85");
            Same(new byte[] { 0, 0, 0, 0, 0, 0, 0, 0, 1 }, Ascii85.Decode("<~zz\r\n!<~>"), "Ascii85");
            Equal("1Wh4bh", Base58Check.Encode(new byte[1]), "Base58Check");
            Same(new byte[1], Base58Check.Decode("1Wh4bh"), "Base58Check");
            Equal("test1vchn3pvd", Bech32.Encode("test", new byte[] { 0x66 }), "Bech32");
            Same(new byte[] { 0x66 }, Bech32.Decode("TEST1VCHN3PVD", out string prefix), "Bech32");
            Equal("test", prefix, "Bech32's prefix");
            Equal(DecodeErrorKind.InvalidSymbol, Bech32.Validate("TEST1vchn3pvd").Kind, "Bech32 in mixed case");
            Equal("AQAB", Base64UrlUInt.Encode(new System.Numerics.BigInteger(65537)), "Base64UrlUInt");
        }

        private static void CheckErrors()
        {
            Fails(DecodeErrorKind.InvalidPadding, 2, () => Standard.DecodeFromChars("Zg"), "missing padding");
            Fails(DecodeErrorKind.TrailingBits, 1, () => Standard.DecodeFromChars("Zh=="), "trailing bits");
            Fails(DecodeErrorKind.InvalidLength, 3, () => Five.DecodeFromChars("000"), "an impossible length");
            Fails(DecodeErrorKind.Overflow, 0, () => Blocks.DecodeFromChars("zz"), "an overflowing block");
            Equal(true, Standard.Validate("ab-_".AsSpan()).ToString().Contains("Base64Url"), "the likely cause in a message");
        }

        private static void Fails(DecodeErrorKind kind, long position, Action decode, string what)
        {
            DecodeError error = default;
            try
            {
                decode();
            }
            catch (DecodeException exception)
            {
                error = exception.Error;
            }

            Equal((kind, position), (error.Kind, error.Position), what);
        }

        private static void Same(byte[] expected, byte[] actual, string what) => Equal(Expected.Hex(expected), Expected.Hex(actual), what);

        private static void Equal<T>(T expected, T actual, string what)
        {
            if (!Equals(expected, actual))
                throw new InvalidOperationException($"{what}: expected {expected}, but got {actual}");
            _passed++;
        }
    }
}
