using System.Security.Cryptography;

namespace Base64Gen.Api.Tests.Migrating;

public partial class CryptoStreamTests
{
    // snippet: like-transform
    [Alphabet(Preset.Base64, Ignore = " \t\r\n\v\f")]
    internal static partial class LikeTransform;
    // end snippet

    [Fact]
    public void The_same_text_is_written() => Assert.All(Peer.Inputs, bytes =>
    {
        byte[] theirs = Write(bytes, output => new CryptoStream(output, new ToBase64Transform(), CryptoStreamMode.Write));
        Assert.Equal(theirs, Write(bytes, output => Codecs.Base64.Instance.CreateEncodingStream(output)));
    });

    [Fact]
    public void The_declaration_reads_what_the_transform_reads_but_for_a_cut_off_group()
    {
        string[] differences = [.. Peer.Differences(ReadUnlessTheTransformBreaks, LikeTransform.Instance)];
        Assert.NotEmpty(differences);
        Assert.All(differences, text =>
        {
            Assert.False(LikeTransform.IsValid(text), text);
            Assert.NotEqual(0, Encoding.UTF8.GetByteCount(string.Concat(text.Split(" \t\r\n\v\f".ToCharArray()))) % 4);
        });
    }

    [Theory]
    [InlineData("Zm9vZ")]
    [InlineData("Zm9vZg")]
    [InlineData("Zm9vZg=")]
    public void The_transform_drops_a_cut_off_group_and_our_stream_throws(string text)
    {
        Assert.Equal("foo"u8, ReadWithTransform(text));
        Assert.Throws<DecodeException>(() => Read(text, input => LikeTransform.Instance.CreateDecodingStream(input)));
    }

    [Fact]
    public void FlushFinalBlock_finishes_a_CryptoStream_below_it_but_not_our_stream()
    {
        var theirs = new MemoryStream();
        using var transformed = new CryptoStream(theirs, new ToBase64Transform(), CryptoStreamMode.Write);
        EncryptOneBlockInto(transformed);
        Assert.Equal(24, theirs.Length);

        var ours = new MemoryStream();
        Stream encoding = Codecs.Base64.Instance.CreateEncodingStream(ours, leaveOpen: true);
        EncryptOneBlockInto(encoding);
        Assert.Equal(20, ours.Length);
        encoding.Dispose();
        Assert.Equal(theirs.ToArray(), ours.ToArray());
    }

    private static void EncryptOneBlockInto(Stream output)
    {
        using var aes = Aes.Create();
        using ICryptoTransform cipher = aes.CreateEncryptor(new byte[16], new byte[16]);
        using var encrypting = new CryptoStream(output, cipher, CryptoStreamMode.Write, leaveOpen: true);
        encrypting.Write("secret"u8);
        encrypting.FlushFinalBlock();
    }

    /// <summary>On .NET 11.0.0, whitespace inside a group can make the transform throw. It then gets the text without that.</summary>
    private static byte[] ReadUnlessTheTransformBreaks(string text)
    {
        try
        {
            return ReadWithTransform(text);
        }
        catch (ArgumentOutOfRangeException) when (Environment.Version.Major >= 11 && text.Any(char.IsWhiteSpace))
        {
            return ReadWithTransform(string.Concat(text.Where(character => !char.IsWhiteSpace(character))));
        }
    }

    private static byte[] ReadWithTransform(string text) =>
        Read(text, input => new CryptoStream(input, new FromBase64Transform(), CryptoStreamMode.Read));

    private static byte[] Read(string text, Func<Stream, Stream> wrap)
    {
        var bytes = new MemoryStream();
        using Stream stream = wrap(new MemoryStream(Encoding.UTF8.GetBytes(text)));
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static byte[] Write(byte[] bytes, Func<Stream, Stream> wrap)
    {
        var text = new MemoryStream();
        using (Stream stream = wrap(text))
            stream.Write(bytes);
        return text.ToArray();
    }
}
