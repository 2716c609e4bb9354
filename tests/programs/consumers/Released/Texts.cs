using System;
using System.IO;
using System.Linq;
using Base64Gen;

namespace Consumer
{
    /// <summary>What must not change from one release to the next.</summary>
    public static class Texts
    {
        /// <summary>Writes the text of each codec for inputs of many lengths, and checks that it reads back.</summary>
        public static void Write(TextWriter output)
        {
            Codec[] declared =
            {
                Standard.Instance, Shuffled.Instance, Mime.Instance, Five.Instance,
                Number<int>.Instance, Blocks.Instance, Mistyped.Instance,
            };
            Preset[] presets =
            {
                Preset.Base64, Preset.Base64Url, Preset.Base64Mime, Preset.Base64Lenient, Preset.UrlToken,
                Preset.Base32, Preset.Base32Hex, Preset.Base32Lenient, Preset.Base32Crockford, Preset.ZBase32,
                Preset.Base16, Preset.Base36, Preset.Base58, Preset.Base62, Preset.Base45,
            };
            foreach (Codec codec in declared.Concat(presets.Select(Codecs.Get)))
                WriteRoundTrips(output, codec);
            WriteOwnOverloads(output);
        }

        private static void WriteRoundTrips(TextWriter output, Codec codec)
        {
            var random = new Random(1);

            // The long inputs take a codec past its first MiB, after which it runs its own kernels.
            foreach (int length in Enumerable.Range(0, 130).Concat(Enumerable.Repeat(300, 4000)).Concat(Enumerable.Range(0, 130)))
            {
                byte[] data = new byte[length];
                random.NextBytes(data);
                string text = codec.EncodeToString(data);
                if (!codec.DecodeFromChars(text).SequenceEqual(data))
                    throw new InvalidOperationException($"{text} does not decode to its bytes.");
                if (length < 130)
                    output.WriteLine(text);
            }
        }

        private static void WriteOwnOverloads(TextWriter output)
        {
            byte[] bytes = new byte[3];
            output.WriteLine($"{Trimming.TryDecodeFromChars(" -_8B ", bytes, out int written)} {written}");
            output.WriteLine(BitConverter.ToString(bytes));
            output.WriteLine(Trimming.Validate(" -_8B ").Kind);
            output.WriteLine($"{Trimming.IsValid(" -_8B ", out int length)} {length}");
            output.WriteLine($"{Trimming.TryDecodeGuid(" ABEiM0RVZneImaq7zN3u_w ", out Guid id)} {id}");
        }
    }
}
