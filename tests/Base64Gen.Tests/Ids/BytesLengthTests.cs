using System.Numerics;

namespace Base64Gen.Tests.Ids;

/// <summary>A length of bytes is a constant that picks the storage, the kernel and the ending, so each is a declaration of its own.</summary>
public class BytesLengthTests
{
    /// <summary>These lie on both sides of a lane, and of the most that each radix's short kernel takes.</summary>
    private static readonly int[] Edges = [1, 2, 9, 15, 16, 33, 41, 48, 49];

    [Theory]
    [InlineData("Preset.Base16Lower")]
    [InlineData("Preset.Base32")]
    [InlineData("Preset.Base64")]
    [InlineData("Preset.UrlToken")]
    [InlineData("\"01234567\", PaddingChar = '=', LowFirst = true")]
    [InlineData("Preset.Base58")]
    [InlineData("Preset.Z85")]
    [InlineData("Preset.Base62, Packing = Packing.Blocks, BlockBytes = 16")]
    public void Each_length_makes_the_round_trip_and_reads_only_what_the_reference_does(string alphabet)
    {
        int[] lengths = [.. Cases.IsSampled ? Edges : Enumerable.Range(1, 50), 255, 256];
        IEnumerable<string> types = lengths.Select(length => $"[Alphabet({alphabet}), EncodedBytes({length})] public partial struct Bytes{length};");
        using var memory = new GuardedMemory();
        foreach (Type type in Compiler.TypesOf(types))
        {
            var specimen = (IdSpecimen)LayoutSpecimen.Of(type);
            var random = new Random(specimen.Reference.ValueBits);
            foreach (BigInteger value in specimen.Values(random, 4))
            {
                specimen.CheckWriting(value, memory);
                string text = specimen.Reference.Write(value);
                Assert.Matches(specimen.Pattern, text);
                Assert.InRange(text.Length, 1, specimen.MaxLength);

                specimen.CheckReading(text[1..]);
                specimen.CheckReading(text[..1] + text);
                specimen.CheckReading(specimen.Reference.WriteAnyBody(random));
            }
        }
    }
}
