using System.Buffers.Text;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.IdentityModel.Tokens;

namespace Base64Gen.Api.Tests.Migrating;

public partial class Base64UrlTests
{
    // snippet: like-base64url
    // Reads the same texts, except those with half of the padding or with %.
    [Alphabet(Preset.Base64Url, Padding = PaddingRule.Omitted, Ignore = " \t\r\n")]
    internal static partial class LikeBase64Url;

    // Reads those too, by skipping = and % wherever they stand.
    [Alphabet(Preset.Base64Url, Ignore = " \t\r\n=%")]
    internal static partial class AnyPadding;
    // end snippet

    // snippet: like-web-encoders
    [Alphabet(Preset.Base64Url, AliasFrom = "+/", AliasTo = "-_", Ignore = " \t\r\n=%", AllowTrailingBits = true)]
    internal static partial class EitherAlphabet;
    // end snippet

    [Fact]
    public void Every_overload_writes_the_same_text() => Assert.All(Peer.Inputs, bytes =>
    {
        string text = Codecs.Base64Url.EncodeToString(bytes), words = "é😀" + text;
        byte[] framed = [1, .. bytes, 2];
        char[] room = new char[200];
        Assert.Equal(Base64Url.EncodeToString(bytes), text);
        Assert.Equal(Base64Url.GetEncodedLength(bytes.Length), Codecs.Base64Url.GetEncodedLength(bytes.Length));
        Assert.Equal(Base64Url.GetMaxDecodedLength(bytes.Length), Codecs.Base64Url.GetMaxDecodedLength(bytes.Length));
        Assert.Equal(WebEncoders.Base64UrlEncode(bytes), text);
        Assert.Equal(WebEncoders.Base64UrlEncode(framed, 1, bytes.Length), text);
        Assert.Equal(new string(room, 3, WebEncoders.Base64UrlEncode(framed, 1, room, 3, bytes.Length)), text);
        Assert.Equal(Base64UrlEncoder.Encode(bytes), text);
        Assert.Equal(Base64UrlEncoder.Encode(framed, 1, bytes.Length), text);
        Assert.Equal(new string(room, 0, Base64UrlEncoder.Encode(bytes.AsSpan(), room.AsSpan())), text);
        Assert.Equal(Base64UrlEncoder.Encode(words), Codecs.Base64Url.EncodeText(words));
        Assert.Equal(Base64UrlEncoder.Decode(Base64UrlEncoder.Encode(words)), Codecs.Base64Url.DecodeText(Base64UrlEncoder.Encode(words)));
    });

    [Fact]
    public void Every_method_of_Base64Url_has_a_twin() => Assert.All(typeof(Base64Url).GetMethods().Where(method => method.IsStatic), method =>
        Assert.Equal(method.ReturnType, typeof(Codecs.Base64Url).GetMethod(method.Name, [.. method.GetParameters().Select(parameter => parameter.ParameterType)])?.ReturnType));

    [Fact]
    public void The_preset_differs_only_in_refusing_whitespace_and_padding() => Assert.Equal(
        Peer.Texts.Where(text => text.Any(" \t\r\n=%".Contains) && Peer.Read(Decode, text) is not null),
        Peer.Differences(Decode, Codecs.Base64Url.Instance));

    [Fact]
    public void The_first_declaration_differs_only_in_refusing_half_padding_and_percent_signs()
    {
        string[] differences = [.. Peer.Differences(Decode, LikeBase64Url.Instance)];
        Assert.Contains("gg=", differences);
        Assert.Contains("gg%%", differences);
        Assert.All(differences, text => Assert.True(!LikeBase64Url.IsValid(text) && (text.Contains('%') || LikeBase64Url.IsValid(text + "=")), text));
    }

    [Fact]
    public void The_second_declaration_reads_all_that_Base64Url_reads() => Assert.Empty(Peer.Losses(Decode, AnyPadding.Instance));

    [Theory]
    [InlineData(nameof(WebEncoders))]
    [InlineData(nameof(Base64UrlEncoder))]
    public void The_others_add_padded_standard_Base64_and_one_declaration_reads_it_all(string name)
    {
        Func<string, byte[]> peer = name == nameof(WebEncoders) ? WebEncoders.Base64UrlDecode : Base64UrlEncoder.DecodeBytes;
        string[] added = [.. Peer.Texts.Where(text => Peer.Read(peer, text) != Peer.Read(Decode, text))];
        Assert.Contains("++g=", added);
        Assert.All(added, text => Assert.True(text.AsSpan().ContainsAny("+/") && Codecs.Base64Mime.IsValid(text), text));
        Assert.Empty(Peer.Losses(peer, EitherAlphabet.Instance));
    }

    [Fact]
    public void Only_WebEncoders_reads_standard_Base64_with_trailing_bits_and_only_where_Convert_does()
    {
        Assert.Equal(Peer.ConvertReadsTrailingBits ? "FA" : null, Peer.Read(WebEncoders.Base64UrlDecode, "+h=="));
        Assert.Null(Peer.Read(Base64UrlEncoder.DecodeBytes, "+h=="));
    }

    [Theory]
    [InlineData("gh==")]
    [InlineData("gh")]
    [InlineData("-h==")]
    public void WebEncoders_refuses_trailing_bits_in_text_with_no_plus_or_slash(string text)
    {
        Assert.Null(Peer.Read(WebEncoders.Base64UrlDecode, text));
        Assert.True(EitherAlphabet.IsValid(text));
    }

    [Fact]
    public void Our_Try_form_returns_false_where_Base64Urls_throws()
    {
        Assert.Throws<FormatException>(() => Base64Url.TryDecodeFromChars("Z*", new byte[3], out _));
        Assert.False(Codecs.Base64Url.TryDecodeFromChars("Z*", new byte[3], out _));
    }

    [Fact]
    public void We_refuse_a_null_string_where_Base64Url_reads_it_as_empty()
    {
        Assert.Empty(Base64Url.DecodeFromChars((string)null));
        Assert.Throws<ArgumentNullException>(() => Codecs.Base64Url.DecodeFromChars((string)null));
    }

    [Fact]
    public void We_refuse_what_IdentityModel_replaces_unless_the_caller_converts_the_text()
    {
        Assert.Throws<ArgumentException>(() => Codecs.Base64Url.EncodeText("a\uD800"));
        Assert.Throws<FormatException>(() => Codecs.Base64Url.DecodeText("_w"));
        Assert.Equal(Base64UrlEncoder.Encode("a\uD800"), Codecs.Base64Url.EncodeToString(Encoding.UTF8.GetBytes("a\uD800")));
        Assert.Equal("\uFFFD", Base64UrlEncoder.Decode("_w"));
    }

    private static byte[] Decode(string text) => Base64Url.DecodeFromChars(text);
}
