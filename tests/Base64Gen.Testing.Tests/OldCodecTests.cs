namespace Base64Gen.Testing.Tests;

public partial class OldCodecTests
{
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    private static readonly string[] Options = ["LowFirst", "Padding", "LineLength"];

    public static TheoryData<string> Declarations => [.. Zoo.KernelNames];

    [Theory]
    [MemberData(nameof(Declarations))]
    public void A_codec_passes_against_its_reference(string name)
    {
        Specimen specimen = Zoo.Get(name);
        CodecLaws.CheckAgainst(specimen.Codec, data => specimen.Reference.Encode(data), text => specimen.Reference.Decode(text).Data);
    }

    /// <summary>The old code is a codec with one edit, so the cure is to make that edit.</summary>
    [Theory]
    [InlineData(typeof(Codecs.Base64Url), typeof(Swapped), $"'_' for '-', '-' for '_': declare the symbols \"{Letters}0123456789_-\".")]
    [InlineData(typeof(Codecs.Base64Url), typeof(Codecs.Base64UrlPadded), "writes padding: set Padding = PaddingRule.Required.")]
    [InlineData(typeof(Codecs.Base64UrlPadded), typeof(Codecs.Base64Url), "writes no padding: set Padding = PaddingRule.Forbidden.")]
    [InlineData(typeof(Codecs.Base64Url), typeof(Codecs.UrlToken), "set Padding = PaddingRule.CountDigit.")]
    [InlineData(typeof(Codecs.Base64), typeof(Dotted), "and PaddingChar = '.'.")]
    [InlineData(typeof(Codecs.Base64Url), typeof(Codecs.Base64), "Padding = PaddingRule.Required. The symbols differ")]
    [InlineData(typeof(Codecs.Base64), typeof(Codecs.Base64Mime), "set LineLength = 76 and LineSeparator = \"\\r\\n\".")]
    [InlineData(typeof(Codecs.Base64Mime), typeof(Codecs.Base64), "The old code writes one line: set LineLength = 0.")]
    [InlineData(typeof(Codecs.Base16), typeof(Codecs.Base16Lower), "declare the symbols \"0123456789abcdef\".")]
    [InlineData(typeof(Codecs.Base32), typeof(LowFirst32), "set LowFirst = true.")]
    [InlineData(typeof(LowFirst32), typeof(Codecs.Base32), "set LowFirst = false.")]
    [InlineData(typeof(Codecs.Base64Url), typeof(Zoo.ShaCrypt), "set LowFirst = true. The symbols differ")]
    [InlineData(typeof(Codecs.Base45), typeof(HighFirst45), "set LowFirst = false.")]
    [InlineData(typeof(Codecs.Base62), typeof(LowerFirst62), "'h' for 'H' and 44 more: declare the symbols \"0123456789abc")]
    [InlineData(typeof(Codecs.Base62), typeof(Codecs.Base58), "The old code never wrote '0', 'I', 'O', 'l'.")]
    public void A_mistake_is_named_with_its_cure(Type declared, Type old, string cure)
    {
        string message = Failure(Zoo.CodecOf(declared), Zoo.CodecOf(old).EncodeToString);

        Assert.StartsWith($"CheckAgainst fails for {declared.DeclaringType.Name}.{declared.Name}, with the bytes", message);
        Assert.Contains(cure, message);
        Assert.Equal(Options.Where(cure.Contains), Options.Where(message.Contains));
    }

    [Fact]
    public void A_failure_is_shrunk_and_shows_both_texts()
    {
        string message = Failure(Codecs.Base64.Instance, data => Convert.ToBase64String(data.Length < 50 ? data : data[..50]));

        Assert.Contains($"Convert.FromHexString(\"{new string('0', 2 * 51)}\")", message);
        Assert.Contains($"writes \"{new string('A', 68)}\", but the old code writes \"{new string('A', 67)}=\". The cases", message);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(32)]
    public void The_cases_reach_every_symbol(int? byteLength)
    {
        foreach (Codec codec in new[] { Codecs.Base64.Instance, Codecs.Base58.Instance, Codecs.Z85.Instance, Codecs.Base45.Instance })
        {
            HashSet<char> written = [];
            CodecLaws.CheckAgainst(codec, data => Record(codec.EncodeToString(data), written), byteLength: byteLength);
            Assert.Equal(codec.Alphabet.Radix, written.Count(character => character != '=' || codec == Codecs.Z85.Instance));
        }
    }

    [Fact]
    public void The_cases_reach_every_ending_of_a_long_block()
    {
        HashSet<int> lengths = [];
        CodecLaws.CheckAgainst(LongBlocks.Instance, data =>
        {
            lengths.Add(data.Length);
            return LongBlocks.EncodeToString(data);
        });

        Assert.Superset(Enumerable.Range(0, 129).ToHashSet(), lengths);
    }

    [Fact]
    public void Old_code_that_drops_leading_zeros_is_caught() => Assert.Contains(
        "writes \"1\", but the old code writes \"\"",
        Failure(Codecs.Base58.Instance, data => Codecs.Base58.EncodeToString(data).TrimStart('1')));

    [Fact]
    public void Old_code_for_one_length_needs_that_length()
    {
        static string Old(byte[] data) => new Guid(data, bigEndian: true).ToString("N");

        CodecLaws.CheckAgainst(Codecs.Base16Lower.Instance, Old, byteLength: 16);
        Assert.Matches("old code throws ArgumentException.*pass that as byteLength", Failure(Codecs.Base16Lower.Instance, Old));
        Assert.Contains($"(\"{new string('0', 30)}", Failure(Codecs.Base16.Instance, data => Old(data) + "!", byteLength: 16));
        Assert.Throws<ArgumentOutOfRangeException>(() => CodecLaws.CheckAgainst(Codecs.Base16.Instance, Old, byteLength: -1));
    }

    [Fact]
    public void The_old_decoder_must_read_the_text()
    {
        Codec codec = Codecs.Base64Url.Instance;

        Assert.Contains("the old decoder throws FormatException", Failure(codec, codec.EncodeToString, Convert.FromBase64String));
        Assert.Contains("the old decoder reads that as null", Failure(codec, codec.EncodeToString, _ => null));
    }

    [Fact]
    public void Old_code_may_change_its_input() => CodecLaws.CheckAgainst(Codecs.Base16.Instance, data =>
    {
        string text = Convert.ToHexString(data);
        Array.Clear(data);
        return text;
    });

    private static string Record(string text, HashSet<char> written)
    {
        written.UnionWith(text);
        return text;
    }

    private static string Failure(Codec codec, Func<byte[], string> encode, Func<string, byte[]> decode = null, int? byteLength = null) =>
        Assert.Throws<CodecLawException>(() => CodecLaws.CheckAgainst(codec, encode, decode, byteLength)).Message;

    [Alphabet(Letters + "0123456789_-")]
    private static partial class Swapped;

    [Alphabet(Preset.Base64, PaddingChar = '.')]
    private static partial class Dotted;

    [Alphabet(Preset.Base32, LowFirst = true)]
    private static partial class LowFirst32;

    [Alphabet(Preset.Base45, LowFirst = false)]
    private static partial class HighFirst45;

    [Alphabet("0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")]
    private static partial class LowerFirst62;

    [Alphabet(Preset.Base58, Packing = Packing.Blocks, BlockBytes = 64)]
    private static partial class LongBlocks;
}
