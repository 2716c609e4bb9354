using System.Buffers.Text;

namespace Base64Gen.Api.Tests.Migrating;

public partial class ConvertTests
{
    // snippet: like-convert
    [Alphabet(Preset.Base64, Ignore = " \t\r\n", AllowTrailingBits = true)]
    internal static partial class LikeConvert;

    [Alphabet(Preset.Base64, Ignore = " \t\r\n")]
    internal static partial class LikeBase64;
    // end snippet

    [Fact]
    public void The_same_text_is_written() => Assert.All(Peer.Inputs, bytes =>
    {
        Assert.Equal(Convert.ToBase64String(bytes), Codecs.Base64.EncodeToString(bytes));
        Assert.Equal(Convert.ToBase64String(bytes), LikeConvert.EncodeToString(bytes));
        Assert.Equal(Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks), Codecs.Base64Mime.EncodeToString(bytes));
        Assert.Equal(Convert.ToHexString(bytes), Codecs.Base16.EncodeToString(bytes));
        Assert.Equal(Convert.ToHexStringLower(bytes), Codecs.Base16Lower.EncodeToString(bytes));
        Assert.Equal(Base64.GetMaxEncodedToUtf8Length(bytes.Length), Codecs.Base64.GetEncodedLength(bytes.Length));
    });

    [Fact]
    public void The_twins_for_this_runtime_read_exactly_what_Convert_reads()
    {
        Codec[] twins = Peer.ConvertReadsTrailingBits ? [LikeConvert.Instance, Codecs.Base64Mime.Instance] : [LikeBase64.Instance];
        Assert.All(twins, twin => Assert.Empty(Peer.Differences(Convert.FromBase64String, twin)));
    }

    [Fact]
    public void Base64Mime_reads_all_that_Convert_reads_on_any_runtime() =>
        Assert.Empty(Peer.Losses(Convert.FromBase64String, Codecs.Base64Mime.Instance));

    [Fact]
    public void The_preset_differs_from_Convert_only_in_whitespace_and_trailing_bits()
    {
        string[] differences = [.. Peer.Differences(Convert.FromBase64String, Codecs.Base64.Instance)];
        Assert.Equal(Peer.ConvertReadsTrailingBits, differences.Contains("gh=="));
        Assert.Contains("Zm9v\n", differences);
        Assert.All(differences, text => Assert.True(text.AsSpan().ContainsAny(" \t\r\n") || Codecs.Base64.Validate(text).Kind == DecodeErrorKind.TrailingBits, text));
    }

    [Fact]
    public void Base16_reads_exactly_what_Convert_reads()
    {
        Assert.Empty(Peer.Differences(Convert.FromHexString, Codecs.Base16.Instance));
        Assert.Empty(Peer.Differences(Convert.FromHexString, Codecs.Base16Lower.Instance));
    }

    [Fact]
    public void The_declaration_for_the_Base64_class_reads_exactly_what_it_reads() => Assert.Empty(Peer.Differences(text =>
    {
        byte[] bytes = new byte[text.Length];
        return Base64.DecodeFromUtf8(Encoding.UTF8.GetBytes(text), bytes, out _, out int written) == OperationStatus.Done ? bytes[..written] : throw new FormatException();
    }, LikeBase64.Instance));
}
