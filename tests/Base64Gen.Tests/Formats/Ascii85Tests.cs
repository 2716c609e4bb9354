using System.Runtime.InteropServices;
using System.Text;
using static Base64Gen.DecodeErrorKind;

namespace Base64Gen.Tests.Formats;

public class Ascii85Tests
{
    /// <summary>Users have stored such texts. These were recorded from Python 3.11.7's <c>a85encode</c>.</summary>
    [Theory]
    [InlineData("", "")]
    [InlineData("4D616E20", "9jqo^")]
    [InlineData("000000", "!!!!")]
    [InlineData("0000000000", "z!!")]
    [InlineData("0100000000", "!<<*\"!!")]
    [InlineData("20202020", "+<VdL")]
    [InlineData("FFFFFFFFFFFFFF", "s8W-!s8W*")]
    public void It_writes_and_reads_its_pinned_text(string hex, string text)
    {
        byte[] data = Convert.FromHexString(hex);

        Assert.Equal(text, Ascii85.Encode(data));
        Assert.Equal($"<~{text}~>", Ascii85.Encode(data, delimiters: true));
        Assert.All(new[] { text, text + "~>", $"<~{text}~>" }, form => Assert.Equal(data, Ascii85.Decode(form)));
    }

    [Theory]
    [InlineData("!!!!!", "00000000")]
    [InlineData("!$", "00")]
    [InlineData(" <\n~9j\tq\0o\f^ z\r\n~\n> \n", "4D616E2000000000")]
    [InlineData("<<~>", "55")]
    [InlineData("<~>>~>", "5B")]
    public void It_reads_what_other_writers_may_write(string text, string hex) =>
        Assert.Equal(hex, Convert.ToHexString(Ascii85.Decode(text)));

    [Theory]
    [InlineData("<~zs8W-\"~>", Overflow, 3, "too large")]
    [InlineData("z s8W-", Overflow, 2, "too large")]
    [InlineData("!!z!!", InvalidSymbol, 2, "whole block of zeros")]
    [InlineData("uuz", InvalidSymbol, 2, "whole block of zeros")]
    [InlineData("9jqo^!", InvalidLength, 6, "one digit")]
    [InlineData("<~9jqo^B", InvalidLength, 8, "~> is missing")]
    [InlineData("<~>", InvalidLength, 3, "~> is missing")]
    [InlineData("9jqo^~", InvalidLength, 6, "~> is missing")]
    [InlineData("9j~qo^", InvalidSymbol, 2, "tilde")]
    [InlineData("9jqo^~>\nendstream", InvalidSymbol, 8, "follows the end marker")]
    [InlineData("zy", InvalidSymbol, 1, "+<VdL")]
    [InlineData("w]zP%", InvalidSymbol, 0, "Preset.Z85")]
    [InlineData("\uFEFF9jqo^", InvalidSymbol, 0, "byte-order mark")]
    public void A_fault_has_its_place_and_cause(string text, DecodeErrorKind kind, long position, string words)
    {
        DecodeException thrown = Assert.Throws<DecodeException>(() => Ascii85.Decode(text));

        Assert.Equal((kind, position), (thrown.Error.Kind, thrown.Error.Position));
        Assert.Contains(words, thrown.Message);
    }

    /// <summary>Delimiters, shortcuts and the last block meet here, where random edits are too sparse.</summary>
    [Fact]
    public void Every_short_text_has_the_verdict_of_the_reference()
    {
        FormatSpecimen format = FormatSpecimen.Get("Ascii85");
        List<string> texts = [""];
        for (int length = 0; length < (Cases.IsSampled ? 5 : 6); length++)
        {
            texts = [.. texts.SelectMany(text => "<~>uz ".Select(character => text + character))];
            texts.ForEach(format.CheckDecoding);
        }
    }

    [Fact]
    public void A_long_wrapped_text_is_read_and_its_fault_is_placed()
    {
        byte[] data = [.. Specimen.RandomBytes(9000), .. new byte[1000], .. Specimen.RandomBytes(9001)];
        string text = string.Join("\r\n", Ascii85.Encode(data, delimiters: true).Chunk(72).Select(line => new string(line)));

        Assert.Equal(data, Ascii85.Decode(text));
        Assert.Equal(20_000, Ascii85.Validate(text.Insert(20_000, "{")).Position);
    }

    [Fact]
    public void Another_codec_sends_its_text_here() => Assert.EndsWith("Ascii85.Decode.", Codecs.Z85.Validate("<~9jqo^~>").ToString());

    [Fact]
    public void Overlapping_spans_are_refused()
    {
        byte[] memory = new byte[64];
        Assert.False(Ascii85.TryEncode(memory.AsSpan(0, 8), MemoryMarshal.Cast<byte, char>(memory.AsSpan()), out _));

        Encoding.Unicode.GetBytes("zz9jqo^").CopyTo(memory, 0);
        Assert.False(Ascii85.TryDecode(MemoryMarshal.Cast<byte, char>(memory.AsSpan(0, 14)), memory, out _));
    }
}
